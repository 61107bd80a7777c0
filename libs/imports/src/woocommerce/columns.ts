import type { Row } from '../table/row.js';
import { type Headings, numberedColumns } from '../table/table.js';

export const GRAMS_PER_UNIT = { kg: 1000, g: 1, lbs: 453.59237, oz: 28.349523125 };

export const HEADINGS = {
  id: ['ID'],
  type: ['Type'],
  sku: ['SKU'],
  name: ['Name'],
  published: ['Published'],
  shortDescription: ['Short description'],
  description: ['Description'],
  from: ['Date sale price starts'],
  to: ['Date sale price ends'],
  taxStatus: ['Tax status'],
  inStock: ['In stock?'],
  stock: ['Stock'],
  backorders: ['Backorders allowed?'],
  weight: Object.keys(GRAMS_PER_UNIT).map((unit) => `Weight (${unit})`),
  sale: ['Sale price'],
  regular: ['Regular price'],
  categories: ['Categories'],
  tags: ['Tags'],
  brands: ['Brands'],
  images: ['Images'],
  parent: ['Parent'],
} as const;

export type Column = keyof typeof HEADINGS | `attribute ${number} ${'name' | 'values'}`;
export type WooRow = Row<Column>;

/** A file has as many pairs of attribute columns as its richest product needs. */
export function columnsOf(header: readonly string[]): { headings: Headings<Column>; attributes: number[] } {
  const attributes = numberedColumns(header, /^attribute(\d+)(name|values?)$/);
  const pairs = attributes.flatMap((n): [Column, string[]][] => [
    [`attribute ${n} name`, [`Attribute ${n} name`]],
    [`attribute ${n} values`, [`Attribute ${n} value(s)`, `Attribute ${n} value`]],
  ]);
  return { headings: { ...HEADINGS, ...Object.fromEntries(pairs) }, attributes };
}
