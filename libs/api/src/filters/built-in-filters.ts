import { byBoolean, byDate, byExistence, byNumber, byRange, type DateNulls } from './comparison-filters.js';
import { byOrder, type OrderNulls } from './order-filters.js';
import type { FieldFilter } from './parameter-filter.js';
import { byIri, bySearch, bySubstring, type SearchStrategy } from './search-filter.js';

export interface FilterOptions {
  /** For `search`. Defaults to `exact`. */
  strategy?: SearchStrategy;
  /** For `search` and `partialSearch`. */
  caseSensitive?: boolean;
  /** For `date` and `order`: what becomes of rows without a value. */
  nulls?: DateNulls | OrderNulls;
  /** For `order`: what an empty value stands for. */
  direction?: 'ASC' | 'DESC';
}

export interface BuiltInFilter {
  readonly make: (options: FilterOptions) => FieldFilter;
  /** The first may be written alone, as in `name: partial`. */
  readonly options: readonly (keyof FilterOptions)[];
}

export const builtInFilters = {
  boolean: { make: byBoolean, options: [] },
  date: { make: byDate, options: ['nulls'] },
  exact: { make: () => bySearch(), options: [] },
  exists: { make: byExistence, options: [] },
  iri: { make: byIri, options: [] },
  numeric: { make: byNumber, options: [] },
  order: { make: byOrder, options: ['direction', 'nulls'] },
  partialSearch: { make: bySubstring, options: ['caseSensitive'] },
  range: { make: byRange, options: [] },
  search: { make: bySearch, options: ['strategy', 'caseSensitive'] },
} satisfies Record<string, BuiltInFilter>;

export type FilterType = keyof typeof builtInFilters;

export const isFilterType = (name: unknown): name is FilterType =>
  typeof name === 'string' && Object.hasOwn(builtInFilters, name);

export function makeFilter(type: FilterType, options: object): FieldFilter {
  const { make, options: known }: BuiltInFilter = builtInFilters[type];
  const stray = Object.keys(options).find((key) => !known.includes(key as keyof FilterOptions));
  if (stray === undefined) return make(options);
  throw new Error(`"${stray}" is no option of the filter ${type}, which takes ${known.join(' and ') || 'none'}.`);
}
