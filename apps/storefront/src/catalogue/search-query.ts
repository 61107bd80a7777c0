import type { operations } from '#lib/client';
import { pageOf } from '../layout/pager.js';

type Query = NonNullable<operations['cartwright_api_shop_search_get']['parameters']['query']>;

export const SORTS: Record<string, { label: string; query: Query }> = {
  relevance: { label: 'Best match', query: {} },
  cheapest: { label: 'Lowest price', query: { 'order[price]': 'asc' } },
  dearest: { label: 'Highest price', query: { 'order[price]': 'desc' } },
  newest: { label: 'Newest', query: { 'order[createdAt]': 'desc' } },
  name: { label: 'Name', query: { 'order[name]': 'asc' } },
};

/** The page's URL holds the whole search, so that it can be shared and the back button undoes a filter. */
export function searchQuery(search: URLSearchParams, pageTaxon?: string): Query {
  const price = /^(\d+)-(\d+)$/.exec(search.get('price') ?? '');
  return {
    q: search.get('q') || undefined,
    taxon: pageTaxon && !search.has('taxon') ? [pageTaxon] : search.getAll('taxon'),
    option: search.getAll('option'),
    attribute: search.getAll('attribute'),
    inStock: search.has('inStock') || undefined,
    ...(price && { 'price[gte]': Number(price[1]), 'price[lte]': Number(price[2]) }),
    ...SORTS[search.get('sort') ?? 'relevance']?.query,
    page: pageOf(search),
    itemsPerPage: 24,
  };
}
