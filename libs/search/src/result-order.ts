import { type Filter, orderParameter } from '#lib/api';

const SORTS = {
  relevance: 'The default, descending. Without a term, products come in order of code.',
  price: 'By `minPrice`. Products without a price come last.',
  name: 'By the name that is shown, whatever its case and accents.',
  createdAt: 'By the date on which the product was added.',
};

/** `?order[price]=asc`. It sorts the search statement's `result`. */
export function resultOrderFilter(id: string): Filter {
  return {
    id,
    parameters: Object.entries(SORTS).map(([name, description]) => ({ ...orderParameter(name), description })),
    apply(query) {
      const { row, sql } = query;
      const last = query.direction('order[price]') === 'desc' ? -1 : Number.MAX_SAFE_INTEGER;
      query.sortBy('order[relevance]', () => 'result.score');
      query.sortBy('order[price]', () => `coalesce(result.min_price, ${last})`);
      query.sortBy('order[name]', () => `lower(unaccent(${sql.value(row, 'translation.name')}))`);
      query.sortBy('order[createdAt]', () => sql.value(row, 'createdAt'));
    },
  };
}
