import type { Sql } from '#lib/api';

/**
 * The name of the product with this id in the request's locale, falling back as its own `name` does.
 * The usual case is asked first, which spares each line of a cart a sort.
 */
export const productNameSql = (productId: string, sql: Sql): string => `coalesce(
  (select name from product_translation where translatable_id = ${productId} and locale = ${sql.locale}),
  (select name from product_translation where translatable_id = ${productId}
    order by locale = ${sql.fallbackLocale} desc, id limit 1))`;
