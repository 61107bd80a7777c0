import type { RequestContext, RowSql } from '#lib/api';
import { productOnSale } from './product-visibility.js';

const slugInUrl = ({ variables }: RequestContext): string => variables.slug;

/**
 * The product on sale that is shown with the slug in the URL, be it that of a fallback translation.
 * Slugs are unique only within a locale, so the request's own locale comes first.
 */
export const shownWithSlug: RowSql = (row, sql) => {
  const product = sql.alias(sql.modelOf(row));
  return `${row}.id = (
    select ${product}.id from product_translation named join product ${product} on ${product}.id = named.translatable_id
    where named.slug = ${sql.context(slugInUrl, 'text')} and ${productOnSale(product, sql)}
      and named.slug = ${sql.value(product, 'translation.slug')}
    order by named.locale = ${sql.locale} desc, named.locale = ${sql.fallbackLocale} desc, named.id limit 1)`;
};
