import { type CatalogueProduct, type CatalogueVariant, MAX_NAME_LENGTH } from '../catalogue/catalogue.js';
import { safeDescription } from '../catalogue/description.js';
import { listIn, MAX_COUNT, orElse, type Values, webAddress } from '../catalogue/values.js';
import { quoted } from '../table/faults.js';
import { type Column, PATH_SEPARATOR, type ShopifyRow } from './columns.js';

const IS_ACTIVE = { active: true, unlisted: true, draft: false, archived: false };
const OVERSELLS = { deny: false, continue: true, false: false, true: true };

/** Each of the option columns, filled or not. */
export type Slots = readonly (string | null | undefined)[];
export type ProductCells = {
  slots: Slots;
  fields: Omit<CatalogueProduct, 'handle' | 'options' | 'images' | 'variants'>;
};
export type VariantCells = {
  slots: Slots;
  fields: Omit<CatalogueVariant, 'name' | 'optionValues'> & { name?: string | null };
};

/** Reads the three things that one row may describe: a product, a variant and an image. */
export class Cells {
  constructor(
    private readonly values: Values<Column>,
    private readonly optionNumbers: readonly number[],
  ) {}

  product(row: ShopifyRow, name: string): ProductCells {
    const switches = [row.flag('published'), row.choice('status', IS_ACTIVE)];
    const fields = {
      row: row.number,
      name,
      slug: row.text('slug', MAX_NAME_LENGTH) ?? undefined,
      description: safeDescription(row.text('body')),
      shortDescription: safeDescription(row.text('shortDescription')),
      metaDescription: this.values.metaDescription(row, 'seoDescription'),
      enabled: switches.every((each) => each === undefined) ? undefined : !switches.includes(false),
      categories: [listIn(row.text('type'), PATH_SEPARATOR)],
      attributes: { Vendor: row.text('vendor'), Tags: row.text('tags') },
    };
    return { fields, slots: this.optionNumbers.map((n) => row.text(`option ${n} name`, MAX_NAME_LENGTH)) };
  }

  variant(row: ShopifyRow): VariantCells | undefined {
    const { values } = this;
    const slots = this.optionNumbers.map((n) => row.text(`option ${n} value`, MAX_NAME_LENGTH));
    const [price, sku] = [values.amount(row, 'price'), row.identifier('sku')];
    if (price == null) {
      if (sku || slots.some(Boolean)) throw row.fault('price', 'the variant has no price.');
      return undefined;
    }
    const compareAt = values.amount(row, 'compareAtPrice');
    const isNoMarkdown = compareAt != null && compareAt <= price;
    if (isNoMarkdown) values.warnings.add('A compare-at price that is not above the price was left out', row.number);
    const [tracker, oversells] = [row.text('tracker'), row.choice('policy', OVERSELLS)];
    const fields = {
      row: row.number,
      name: row.text('variantName', MAX_NAME_LENGTH),
      enabled: orElse(row.flag('variantEnabled'), true),
      sku,
      price,
      originalPrice: isNoMarkdown ? null : compareAt,
      tracked: tracker === undefined ? undefined : tracker !== null && !oversells,
      onHand: values.stock(row, 'quantity'),
      weight: values.weight(row, 'grams', 1),
      shippingRequired: orElse(row.flag('requiresShipping'), true),
      taxable: orElse(row.flag('taxable'), true),
      image: url(row, 'variantImage'),
    };
    return { fields, slots };
  }

  image(row: ShopifyRow): { url: string; position: number } | undefined {
    const address = url(row, 'image');
    if (!address) return undefined;
    return { url: address, position: this.values.numbers.whole(row, 'imagePosition') ?? MAX_COUNT };
  }
}

function url(row: ShopifyRow, column: Column): string | null | undefined {
  const text = row.text(column);
  const address = text && webAddress(text);
  if (text && !address) throw row.fault(column, `${quoted(text)} is not an http or https URL.`);
  return address;
}
