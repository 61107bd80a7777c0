import { type CatalogueProduct, type CatalogueVariant, clipped } from './catalogue.js';
import type { Warnings } from './warnings.js';

export type ProductFields = Omit<CatalogueProduct, 'variants'>;
export type VariantFields = Omit<CatalogueVariant, 'name'>;
/** A variant's own row, in a file where its options follow from another. */
export type Offer = Omit<VariantFields, 'optionValues'>;

/** Names the variants by their values. A product without any is kept for its texts and images, but not shown. */
export function assemble(
  product: ProductFields,
  variants: readonly VariantFields[],
  warnings: Warnings,
): CatalogueProduct {
  if (variants.length === 0) {
    warnings.add('A grouped, external or unpriced product was stored disabled, without variants', product.row);
  }
  // Copies made by spreading would take several times the memory.
  return Object.assign(product, {
    enabled: variants.length > 0 && product.enabled,
    images: [...new Set([...product.images, ...variants.flatMap(({ image }) => image ?? [])])],
    variants: variants.map((each) =>
      Object.assign(each, { name: clipped(each.optionValues.join(' / ')) || product.name }),
    ),
  });
}
