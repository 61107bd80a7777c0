import type { Sql } from '#lib/api';

/** The name of the product with this id in the request's locale, falling back as its own `name` does. */
export const productNameSql = (productId: string, sql: Sql): string => `(
  select name from product_translation where translatable_id = ${productId}
  order by locale = ${sql.locale} desc, locale = ${sql.fallbackLocale} desc, id limit 1)`;
