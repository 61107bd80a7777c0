import { all } from '#lib/api';
import { ChannelPricing, ProductVariant } from '#lib/products';
import type { Criteria } from '../criteria.js';
import type { Scope } from '../scope.js';
import { attributeFacet } from './attribute-facet.js';
import type { Facet, FacetOf } from './facet.js';
import { optionFacet } from './option-facet.js';
import { priceFacet } from './price-facet.js';
import { stockFacet } from './stock-facet.js';
import { taxonFacet } from './taxon-facet.js';

/** By their keys in the response. */
const FACETS: Readonly<Record<string, FacetOf>> = {
  taxons: taxonFacet,
  options: optionFacet,
  attributes: attributeFacet,
  price: priceFacet,
  stock: stockFacet,
};

export interface Offers {
  /** For the statement's WITH. */
  readonly tables: string;
  /** The offers that pass every filter. */
  readonly passing: string;
  /** The JSON of all facets. */
  readonly counts: () => string;
}

/**
 * `matched` is a query for `(id, score)` of products. The planner cannot know how many a term finds, so all else is
 * looked up for one row at a time (`lateral … offset 0`), at a cost that grows no faster than their number.
 */
export function offersOf(matched: string, criteria: Criteria, scope: Scope): Offers {
  const { sql } = scope;
  const [variant, pricing] = [scope.rows(ProductVariant, 'product'), scope.rows(ChannelPricing, 'productVariant')];
  const facets = Object.entries(FACETS).map(([key, of]) => ({ key, ...of(criteria, scope, variant.row) }));
  const [ofProducts, ofVariants] = ['product', 'variant'].map((level) => facets.filter((each) => each.level === level));
  const columns = (some: Facet[]): string => some.flatMap(({ column }) => column ?? []).join();
  const passAll = (some: Facet[]): string => all(some.map(({ passes }) => passes));
  const offersBut = (own?: Facet): string =>
    `(select * from offer where ${passAll(facets.filter((facet) => facet !== own))}) offer`;

  // Unless variants are filtered, those of a product that is filtered out change no count.
  const filtersVariants = ofVariants.some(({ isChosen }) => isChosen);
  const needsVariants = `(${sql.bind(filtersVariants, 'boolean')} or ${passAll(ofProducts)})`;
  const offer = `offer as materialized (
    select * from (
      select id as product_id, score, ${columns(ofProducts)} from (${matched} offset 0) matched offset 0) candidate,
    lateral (
      select ${variant.row}.id as variant_id, ${columns(ofVariants)}, (
        select price from channel_pricing ${pricing.row}
        where product_variant_id = ${variant.row}.id and channel_code = ${sql.channelCode} and ${pricing.visible}
          and ${scope.shows(ProductVariant, 'price')})
      from (select) at_least_one left join (
        select * from product_variant ${variant.row}
        where product_id = candidate.product_id and ${variant.visible} and ${needsVariants} offset 0) ${variant.row} on true
      offset 0) each_variant)`;

  return {
    tables: [...facets.flatMap(({ table }) => table ?? []), offer].join(),
    passing: offersBut(),
    counts: () =>
      `json_build_object(${facets.map((facet) => `'${facet.key}', (${facet.counts(offersBut(facet))})`).join()})`,
  };
}
