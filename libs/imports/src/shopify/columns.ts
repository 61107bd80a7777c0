import type { Row } from '../table/row.js';
import type { Headings } from '../table/table.js';

/** Shopify's exports use the first heading, and its newer template the second. */
export const HEADINGS = {
  handle: ['Handle', 'URL handle'],
  title: ['Title'],
  body: ['Body (HTML)', 'Description'],
  vendor: ['Vendor'],
  type: ['Type'],
  tags: ['Tags'],
  published: ['Published', 'Published on online store'],
  status: ['Status'],
  seoDescription: ['SEO Description'],
  sku: ['Variant SKU', 'SKU'],
  grams: ['Variant Grams', 'Weight value (grams)'],
  tracker: ['Variant Inventory Tracker', 'Inventory tracker'],
  quantity: ['Variant Inventory Qty', 'Inventory quantity'],
  policy: ['Variant Inventory Policy', 'Continue selling when out of stock'],
  price: ['Variant Price', 'Price'],
  compareAtPrice: ['Variant Compare At Price', 'Compare-at price'],
  requiresShipping: ['Variant Requires Shipping', 'Requires shipping'],
  taxable: ['Variant Taxable', 'Charge tax'],
  image: ['Image Src', 'Product image URL'],
  imagePosition: ['Image Position'],
  variantImage: ['Variant Image', 'Variant image URL'],
  // Shopify has none of these. An export adds them, so that it imports back the same.
  slug: ['Slug'],
  shortDescription: ['Short Description'],
  variantName: ['Variant Name'],
  variantEnabled: ['Variant Enabled'],
} as const;

/** Between the levels of a `Type`. */
export const PATH_SEPARATOR = ' > ';

export type Column = keyof typeof HEADINGS | `option ${number} ${'name' | 'value'}`;
export type ShopifyRow = Row<Column>;

/** Shopify has three options. An export has more if a product needs them. */
export function columnsWith(optionNumbers: readonly number[]): Headings<Column> {
  const options = optionNumbers.flatMap((n): [Column, string[]][] => [
    [`option ${n} name`, [`Option${n} Name`]],
    [`option ${n} value`, [`Option${n} Value`]],
  ]);
  const { handle, title, body, vendor, type, tags, published, ...others } = HEADINGS;
  return { handle, title, body, vendor, type, tags, published, ...Object.fromEntries(options), ...others };
}
