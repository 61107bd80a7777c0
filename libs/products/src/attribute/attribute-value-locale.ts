import type { RowSql } from '#lib/api';

/** Values without a locale, those in the request's, and those in the channel's default where that has none. */
export const inRequestLocale: RowSql = (
  value,
  sql,
) => `${value}.locale_code is null or ${value}.locale_code = ${sql.locale}
  or ${value}.locale_code = ${sql.fallbackLocale} and not exists (
    select from product_attribute_value
    where product_id = ${value}.product_id and attribute_id = ${value}.attribute_id and locale_code = ${sql.locale})`;
