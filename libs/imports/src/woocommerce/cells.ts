import { decodeHTMLStrict } from 'entities/decode';
import type { Offer, ProductFields } from '../catalogue/assemble.js';
import { MAX_NAME_LENGTH } from '../catalogue/catalogue.js';
import { safeDescription } from '../catalogue/description.js';
import { Slugs } from '../catalogue/slugs.js';
import { listIn, orElse, type Values } from '../catalogue/values.js';
import { quoted } from '../table/faults.js';
import type { Column, WooRow } from './columns.js';

const KINDS = ['simple', 'variable', 'variation', 'grouped', 'external'] as const;
const TRAITS = ['virtual', 'downloadable'];
/** Besides published: private, a draft, and waiting for review. */
const IS_PUBLISHED = { 1: true, true: true, 0: false, false: false, '-1': false, 2: false };
const IS_TAXED = { taxable: true, shipping: false, none: false };
const IS_IN_STOCK = { 1: true, true: true, backorder: true, 0: false, false: false };
const TAKES_BACKORDERS = { 1: true, true: true, notify: true, 0: false, false: false };

/** WooCommerce puts a backslash before a comma that is part of a value. */
const valuesIn = (text: string | null | undefined): string[] =>
  listIn(text, /(?<!\\),/).map((value) => decodeHTMLStrict(value.replaceAll('\\,', ',')));

const joined = (text: string | null | undefined): string | null | undefined => text && valuesIn(text).join(', ');

/** It writes a line break as `\n`, and those two characters as `\\n`. */
const html = (text: string | null | undefined): string | null | undefined =>
  text && safeDescription(text.replace(/\\?\\n/g, (escape) => (escape === '\\n' ? '\n' : '\\n')));

export class Cells {
  private readonly slugs = new Slugs();

  constructor(
    private readonly values: Values<Column>,
    private readonly attributeNumbers: readonly number[],
    private readonly gramsPerUnit: number,
  ) {}

  kind(row: WooRow): (typeof KINDS)[number] {
    row.refuseEmpty('type');
    const [word = 'simple', ...others] = wordsOf(row).filter((each) => !TRAITS.includes(each));
    const kind = KINDS.find((each) => each === word);
    if (kind && others.length === 0) return kind;
    throw row.fault('type', `${quoted(row.text('type')!)} is not one of: ${KINDS.join(', ')}.`);
  }

  product(row: WooRow): ProductFields {
    const name = decodeHTMLStrict(row.needed('name', MAX_NAME_LENGTH));
    const [slug, id] = [this.slugs.for(name), idOf(row)];
    return {
      row: row.number,
      handle: row.text('sku', MAX_NAME_LENGTH) ?? (id ? `product-${id}` : slug),
      slug,
      name,
      description: html(row.text('description')),
      shortDescription: html(row.text('shortDescription')),
      enabled: orElse(row.choice('published', IS_PUBLISHED), true),
      categories: valuesIn(row.text('categories')).map((path) => listIn(path, '>')),
      attributes: { Vendor: joined(row.text('brands')), Tags: joined(row.text('tags')) },
      options: [],
      images: this.images(row),
    };
  }

  /** By name. A variation leaves a value empty to stand for any. */
  attributes(row: WooRow): Map<string, string | null> {
    const attributes = new Map<string, string | null>();
    for (const n of this.attributeNumbers) {
      const [name, value] = [row.text(`attribute ${n} name`), joined(row.text(`attribute ${n} values`))];
      if (name) attributes.set(name, value || null);
      else if (value) throw row.fault(`attribute ${n} values`, 'the attribute has no name.');
    }
    return attributes;
  }

  offer(row: WooRow, isVariation: boolean): Offer | undefined {
    const prices = this.values.prices(row, { regular: 'regular', sale: 'sale', from: 'from', to: 'to' });
    if (!prices) return undefined;
    return {
      row: row.number,
      sku: row.identifier('sku'),
      ...prices,
      ...this.stock(row),
      enabled: isVariation ? orElse(row.choice('published', IS_PUBLISHED), true) : undefined,
      weight: this.weight(row),
      shippingRequired: !wordsOf(row).includes('virtual'),
      taxable: orElse(row.choice('taxStatus', IS_TAXED), true),
      image: isVariation && row.text('images') !== undefined ? (this.images(row).at(0) ?? null) : undefined,
    };
  }

  weight(row: WooRow): number | null | undefined {
    return this.values.weight(row, 'weight', this.gramsPerUnit);
  }

  private images(row: WooRow): string[] {
    return this.values.imageUrls(row, valuesIn(row.text('images')));
  }

  private stock(row: WooRow): Pick<Offer, 'tracked' | 'onHand'> {
    const [count, isInStock] = [row.text('stock'), row.choice('inStock', IS_IN_STOCK)];
    const isShared = count?.toLowerCase() === 'parent';
    if (isShared) this.values.warnings.add('Stock that variations share is not tracked', row.number);
    if (count && !isShared) {
      return { tracked: !row.choice('backorders', TAKES_BACKORDERS), onHand: this.values.stock(row, 'stock') };
    }
    if (isInStock === false) return { tracked: true, onHand: 0 };
    return count === undefined ? {} : { tracked: false };
  }
}

/** Some programs save a whole number as `44.0`. */
export const idOf = (row: WooRow): string | undefined => row.text('id', MAX_NAME_LENGTH)?.replace(/[.,]0+$/, '');

const wordsOf = (row: WooRow): string[] => listIn(row.text('type')?.toLowerCase(), ',');
