import { attributeFacet } from './attribute-facet.js';
import type { FacetOf } from './facet.js';
import { optionFacet } from './option-facet.js';
import { priceFacet } from './price-facet.js';
import { stockFacet } from './stock-facet.js';
import { taxonFacet } from './taxon-facet.js';

/** By their keys in the response. */
export const FACETS: Readonly<Record<string, FacetOf>> = {
  taxons: taxonFacet,
  options: optionFacet,
  attributes: attributeFacet,
  price: priceFacet,
  stock: stockFacet,
};
