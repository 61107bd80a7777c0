import { isScalar } from './comparison-filters.js';
import { directionOf, type Filter, type Parameter } from './filter.js';
import { onPaths } from './fixed-filter.js';
import { choice, type FieldFilter } from './parameter-filter.js';

const DIRECTION = { type: 'string', enum: ['asc', 'desc'] };

export const orderParameter = (property: string): Parameter => ({
  name: `order[${property}]`,
  property,
  schema: DIRECTION,
});

/** Where rows without a value go, when ascending and when descending. */
const NULLS = {
  nulls_smallest: { asc: 'first', desc: 'last' },
  nulls_largest: { asc: 'last', desc: 'first' },
  nulls_always_first: { asc: 'first', desc: 'first' },
  nulls_always_last: { asc: 'last', desc: 'last' },
};
export type OrderNulls = keyof typeof NULLS;
export const orderNulls = Object.keys(NULLS) as OrderNulls[];

/** `?order[code]=desc`. */
export function byOrder(options: { direction?: unknown; nulls?: unknown } = {}): FieldFilter {
  const standard = directionOf(choice('direction', options.direction, ['ASC', 'DESC', 'asc', 'desc']));
  const nulls = choice('nulls', options.nulls, orderNulls);
  return {
    prefix: 'order',
    documents: () => DIRECTION,
    fits: (field) => isScalar(field) || field.relation?.many === false,
    covers: isScalar,
    apply(query, { key, path, values }) {
      const direction = values.length === 0 ? standard : directionOf(values[0]);
      if (!direction) return;
      const placing = nulls ? ` nulls ${NULLS[nulls][direction]}` : '';
      query.sort(key, `${path.value(query.row, query.sql)} ${direction}${placing}`);
    },
  };
}

export const orderFilter = onPaths(byOrder);

/** The name under which Sylius advertises `order[localeCode]`. Both work. */
const ADVERTISED_LOCALE = 'localeCode for order[translation.name]';

/** `?order[translation.name]=asc`, by the names in `order[localeCode]` or else those that the response shows. */
export function translatedNameOrderFilter(id: string): Filter {
  const description = 'The locale whose names order[translation.name] sorts by.';
  return {
    id,
    parameters: [
      orderParameter('translation.name'),
      { name: 'order[localeCode]', property: 'localeCode', description },
      { name: ADVERTISED_LOCALE, property: 'localeCode', description },
    ],
    apply(query) {
      const { row, sql } = query;
      query.sortBy('order[translation.name]', () => {
        const locale = query.value('order[localeCode]') ?? query.value(ADVERTISED_LOCALE);
        const shown = sql.value(row, 'translation.name');
        if (locale === undefined) return `lower(${shown})`;
        const { table } = query.model.relation('translations').target;
        const chosen = `select name from ${table} where translatable_id = ${row}.id and locale = ${sql.bind(locale, 'text')}`;
        return `lower(coalesce((${chosen}), ${shown}))`;
      });
    },
  };
}
