import type { Criteria } from '../criteria.js';
import type { Scope } from '../scope.js';

/** The most values that are listed of one option or attribute: the chosen ones, then the commonest. */
export const MAX_FACET_VALUES = 100;

/**
 * One way to narrow the results, and to count them. It works on offers: a row of `product_id`, `variant_id` and `price`
 * for each variant of a product that has the term, or one row for a product without any.
 */
export interface Facet {
  /** Whether it tells products apart, or the variants of one. */
  readonly level: 'product' | 'variant';
  /** Whether the request filters by it. */
  readonly isChosen: boolean;
  /** A table of its own, as `name as (query)`. */
  readonly table?: string;
  /** A column that it adds to each offer, from `matched.id` or from the variant. */
  readonly column?: string;
  /** Holds for an offer that passes its filter. */
  readonly passes: string;
  /** A query for its JSON. `offers` are those that pass the filters of all other facets. */
  counts(offers: string): string;
}

/** `variant` is the alias of the variant from which an offer is made. */
export type FacetOf = (criteria: Criteria, scope: Scope, variant: string) => Facet;
