import type { RowSql, Sql } from '#lib/api';
import { enabledInChannel } from '#lib/channels';

/** What lists and carts ask of a product. */
export const productOnSale: RowSql = enabledInChannel('product');

/** What its own IRI asks: there a product that is in no channel yet can be seen from all of them. */
export const productVisible: RowSql = (product, sql) => `(${product}.enabled and coalesce((
  select bool_or(channel_id is not distinct from ${sql.channelId})
  from product_channels where product_id = ${product}.id), true))`;

/** `productOnSale` for lists, which are a 404 on a host without a channel. */
export const productListed: RowSql = (product, sql) => `${product}.enabled and exists (
  select from product_channels listing
  where listing.product_id = ${product}.id and listing.channel_id = ${sql.requiredChannelId})`;

/** Subtracts the few disabled products, so that the many others are counted in an index and never read. */
export const countOfListedProducts = (sql: Sql): string => `
  select count(*) - (
    select count(*) from product_channels
    where channel_id = ${sql.requiredChannelId} and product_id = any(array(select id from product where not enabled)))
  from product_channels where channel_id = ${sql.requiredChannelId}`;

export const associationOffersProducts: RowSql = (association, sql) => {
  const product = sql.alias();
  return `exists (
    select from product_association_associated_products link join product ${product} on ${product}.id = link.product_id
    where link.product_association_id = ${association}.id and ${productOnSale(product, sql)})`;
};
