import { MAX_PRICE } from '#lib/products';
import { type CatalogueProduct, type CatalogueVariant, clipped, MAX_NAME_LENGTH } from '../catalogue/catalogue.js';
import { safeDescription } from '../catalogue/description.js';
import type { Warnings } from '../catalogue/warnings.js';
import type { Numbers } from '../table/numbers.js';
import { quoted } from '../table/faults.js';
import { type Column, OPTION_NAMES, OPTION_VALUES, type ShopifyRow } from './columns.js';

const MAX_COUNT = 2 ** 31 - 1;
const IS_ACTIVE = { active: true, unlisted: true, draft: false, archived: false };
const OVERSELLS = { deny: false, continue: true, false: false, true: true };

/** Each of the three option columns, filled or not. */
export type Slots = readonly (string | null | undefined)[];
export type ProductCells = {
  slots: Slots;
  fields: Omit<CatalogueProduct, 'handle' | 'options' | 'images' | 'variants'>;
};
export type VariantCells = { slots: Slots; fields: Omit<CatalogueVariant, 'name' | 'optionValues'> };

/** What Shopify assumes of an empty cell. A missing column still says nothing. */
const orElse = <Value>(value: Value | null | undefined, assumed: Value): Value | undefined =>
  value === null ? assumed : value;

/** Reads the three things that one row may describe: a product, a variant and an image. */
export class Cells {
  constructor(
    private readonly numbers: Numbers<Column>,
    private readonly warnings: Warnings,
  ) {}

  product(row: ShopifyRow, name: string): ProductCells {
    const [body, summary] = [row.text('body'), row.text('seoDescription')];
    const metaDescription = summary && clipped(summary);
    if (metaDescription !== summary) {
      this.warnings.add(`An SEO description was cut to ${MAX_NAME_LENGTH} characters`, row.number);
    }
    const switches = [row.flag('published'), row.choice('status', IS_ACTIVE)];
    const fields = {
      row: row.number,
      name,
      description: body && safeDescription(body),
      metaDescription,
      enabled: switches.every((each) => each === undefined) ? undefined : !switches.includes(false),
      category: row.text('type', MAX_NAME_LENGTH),
      attributes: { Vendor: row.text('vendor'), Tags: row.text('tags') },
    };
    return { fields, slots: OPTION_NAMES.map((column) => row.text(column, MAX_NAME_LENGTH)) };
  }

  variant(row: ShopifyRow): VariantCells | undefined {
    const slots = OPTION_VALUES.map((column) => row.text(column, MAX_NAME_LENGTH));
    const [price, sku] = [this.amount(row, 'price'), row.text('sku')];
    if (price == null) {
      if (sku || slots.some(Boolean)) throw row.fault('price', 'the variant has no price.');
      return undefined;
    }
    const compareAt = this.amount(row, 'compareAtPrice');
    const isNoMarkdown = compareAt != null && compareAt <= price;
    if (isNoMarkdown) this.warnings.add('A compare-at price that is not above the price was left out', row.number);
    const grams = within(row, 'grams', this.numbers.decimal(row, 'grams'), MAX_COUNT);
    const [tracker, oversells] = [row.text('tracker'), row.choice('policy', OVERSELLS)];
    const fields = {
      row: row.number,
      sku,
      price,
      originalPrice: isNoMarkdown ? null : compareAt,
      tracked: tracker === undefined ? undefined : tracker !== null && !oversells,
      onHand: this.stock(row),
      weight: grams && grams / 1000,
      shippingRequired: orElse(row.flag('requiresShipping'), true),
      taxable: orElse(row.flag('taxable'), true),
      image: url(row, 'variantImage'),
    };
    return { fields, slots };
  }

  image(row: ShopifyRow): { url: string; position: number } | undefined {
    const address = url(row, 'image');
    return address ? { url: address, position: this.numbers.whole(row, 'imagePosition') ?? MAX_COUNT } : undefined;
  }

  private amount(row: ShopifyRow, column: Column): number | null | undefined {
    return within(row, column, this.numbers.cents(row, column), MAX_PRICE, MAX_PRICE / 100);
  }

  private stock(row: ShopifyRow): number | undefined {
    const quantity = orElse(this.numbers.whole(row, 'quantity'), 0);
    if (quantity === undefined || quantity >= 0) return within(row, 'quantity', quantity, MAX_COUNT);
    this.warnings.add('Negative stock was stored as 0', row.number);
    return 0;
  }
}

function within<Value extends number | null | undefined>(
  row: ShopifyRow,
  column: Column,
  value: Value,
  max: number,
  shownMax = max,
): Value {
  if (value == null || (value >= 0 && value <= max)) return value;
  throw row.fault(column, `${quoted(row.text(column)!)} is not between 0 and ${shownMax}.`);
}

function url(row: ShopifyRow, column: Column): string | null | undefined {
  const text = row.text(column)?.replace(/^\/\//, 'https://') ?? row.text(column);
  if (!text || (/^https?:\/\/.+$/i.test(text) && URL.canParse(text))) return text;
  throw row.fault(column, `${quoted(text)} is not an http or https URL.`);
}
