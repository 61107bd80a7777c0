import type { Criteria } from '../criteria.js';
import type { Scope } from '../scope.js';

/** The most values that are listed of one option or attribute: the chosen ones, then the commonest. */
export const MAX_FACET_VALUES = 100;

/**
 * One way to narrow the results, and to count them. Its SQL reads two tables of the search statement: `matched`, the
 * products that have the term, and `offer`, a row for each of their variants (or one for a product without any).
 */
export interface Facet {
  /** Tables of its own, as `name as (query)`. They may read `matched`. */
  readonly tables?: readonly string[];
  /** Columns that it adds to `offer`. */
  readonly columns?: readonly string[];
  /** Holds for an offer that passes its filter. */
  readonly passes: string;
  /** A query for its JSON. `offers` are those that pass the filters of all other facets. */
  counts(offers: string): string;
}

/** `variant` is the alias of the variant from which an offer is made. */
export type FacetOf = (criteria: Criteria, scope: Scope, variant: string) => Facet;
