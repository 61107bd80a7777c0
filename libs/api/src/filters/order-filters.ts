import type { Filter, Parameter } from './filter.js';

export const orderParameter = (property: string): Parameter => ({
  name: `order[${property}]`,
  property,
  schema: { type: 'string', enum: ['asc', 'desc'] },
});

/** `?order[code]=desc`. */
export function orderFilter(id: string, paths: readonly string[]): Filter {
  return {
    id,
    parameters: paths.map(orderParameter),
    apply(query) {
      for (const path of paths) query.sortBy(`order[${path}]`, () => query.sql.value(query.row, path));
    },
  };
}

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
