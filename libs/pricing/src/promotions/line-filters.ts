import type { DraftLine } from '../cart/draft-cart.js';
import type { Configuration } from '../rules/configuration.js';

/** The lines that pass every filter given. An empty filter passes all. */
export function filterLines(lines: readonly DraftLine[], filters: Configuration): DraftLine[] {
  const range = filters.section('price_range_filter');
  const min = range.number('min') ?? -Infinity;
  const max = range.number('max') ?? Infinity;
  const taxons = new Set(filters.section('taxons_filter').codes('taxons'));
  const products = new Set(filters.section('products_filter').codes('products'));
  return lines.filter(
    ({ unitPrice, variant }) =>
      unitPrice >= min &&
      unitPrice <= max &&
      (taxons.size === 0 || variant.taxonCodes.some((taxon) => taxons.has(taxon))) &&
      (products.size === 0 || products.has(variant.productCode)),
  );
}
