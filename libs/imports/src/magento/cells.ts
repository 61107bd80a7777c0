import { decodeHTMLStrict } from 'entities/decode';
import type { Offer, ProductFields } from '../catalogue/assemble.js';
import { MAX_NAME_LENGTH } from '../catalogue/catalogue.js';
import { safeDescription } from '../catalogue/description.js';
import { Slugs } from '../catalogue/slugs.js';
import { listIn, orElse, type Values } from '../catalogue/values.js';
import { quoted } from '../table/faults.js';
import type { Column, MagentoRow } from './columns.js';

const IS_ONLINE = { 1: true, 2: false, 0: false };
const TAKES_BACKORDERS = { 0: false, 1: true, 2: true };
/** Magento's own bookkeeping among the attributes. */
const INTERNAL = ['has_options', 'required_options', 'quantity_and_stock_status'];

/** Reads `size=XS,color=Black`. Only a comma before the next name ends a value. */
export function pairsIn(row: MagentoRow, column: Column, text = row.text(column)): Map<string, string> {
  return new Map(
    listIn(text, /,(?=\s*\w+=)/).map((pair) => {
      const [, name, value] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
      if (!name) throw row.fault(column, `${quoted(pair)} is not like name=value.`);
      return [name, decodeHTMLStrict(value.trim().replace(/^"(.*)"$/s, '$1'))];
    }),
  );
}

/** `style_bottom` gives "Style bottom". */
export const labelOf = (code: string): string => code[0].toUpperCase() + code.slice(1).replaceAll('_', ' ');

export class Cells {
  private readonly slugs = new Slugs();

  constructor(private readonly values: Values<Column>) {}

  product(row: MagentoRow): ProductFields {
    const name = decodeHTMLStrict(row.needed('name', MAX_NAME_LENGTH));
    const attributes = [...pairsIn(row, 'attributes')]
      .filter(([code]) => !INTERNAL.includes(code))
      .map(([code, value]) => [labelOf(code), listIn(value, /"?\|"?/).join(', ') || null] as const);
    return {
      row: row.number,
      handle: row.needed('sku', MAX_NAME_LENGTH),
      slug: this.slugs.for(row.text('urlKey') ?? name),
      name,
      description: safeDescription(row.text('description')),
      shortDescription: safeDescription(row.text('shortDescription')),
      metaDescription: this.values.metaDescription(row, 'metaDescription'),
      enabled: isOnline(row),
      // Each path starts at the store's root category, which the channel's menu stands for.
      categories: listIn(row.text('categories'), /,(?! )/).map((path) =>
        listIn(path, /(?<!\\)\//)
          .slice(1)
          .map((part) => part.replaceAll('\\/', '/')),
      ),
      attributes: Object.fromEntries(attributes),
      options: [],
      images: this.values.imageUrls(row, [...listIn(row.text('image'), '\n'), ...listIn(row.text('moreImages'), ',')]),
    };
  }

  offer(row: MagentoRow, shippingRequired: boolean, isChild: boolean): Offer {
    const { values } = this;
    const prices = values.prices(row, { regular: 'regular', sale: 'sale', from: 'from', to: 'to' });
    if (!prices) throw row.fault('regular', 'the product has no price.');
    const [weight, taxClass] = [values.weight(row, 'weight', 1000), row.text('taxClass')];
    if (weight) values.warnings.add('The file does not name its unit of weight, so kilograms were assumed', row.number);
    return {
      row: row.number,
      sku: row.identifier('sku'),
      ...prices,
      ...this.stock(row),
      enabled: isChild ? isOnline(row) : undefined,
      weight,
      shippingRequired,
      taxable: taxClass === undefined ? undefined : !/^(none|0)$/i.test(taxClass ?? ''),
      image: isChild ? values.imageUrls(row, listIn(row.text('image'), '\n')).at(0) : undefined,
    };
  }

  /** A new Magento shop manages stock and takes no backorders. The file does not say if that was changed. */
  private stock(row: MagentoRow): Pick<Offer, 'tracked' | 'onHand'> {
    const onHand = this.values.stock(row, 'quantity');
    const isManaged = row.flag('defaultManageStock') === true || row.flag('manageStock') !== false;
    if (isManaged && row.flag('inStock') === false) return { tracked: true, onHand: 0 };
    const oversells = !row.flag('defaultBackorders') && row.choice('backorders', TAKES_BACKORDERS);
    return onHand === undefined ? {} : { tracked: isManaged && !oversells, onHand };
  }
}

const isOnline = (row: MagentoRow): boolean | undefined => orElse(row.choice('online', IS_ONLINE), true);
