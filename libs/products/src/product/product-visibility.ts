import type { RowSql } from '#lib/api';
import { enabledInChannel } from '#lib/channels';

/** What lists and carts ask of a product. */
export const productOnSale: RowSql = enabledInChannel('product');

/** What its own IRI asks: there a product that is in no channel yet can be seen from all of them. */
export const productVisible: RowSql = (product, sql) => `(${product}.enabled and coalesce((
  select bool_or(channel_id is not distinct from ${sql.channelId})
  from product_channels where product_id = ${product}.id), true))`;

/** Whether the product whose id is in this column is in the current channel, which the request must have. */
export const productInChannel =
  (column: string): RowSql =>
  (row, sql) => `exists (
  select from product_channels listing
  where listing.product_id = ${row}.${column} and listing.channel_id = ${sql.requiredChannelId})`;

export const associationOffersProducts: RowSql = (association, sql) => {
  const product = sql.alias();
  return `exists (
    select from product_association_associated_products link join product ${product} on ${product}.id = link.product_id
    where link.product_association_id = ${association}.id and ${productOnSale(product, sql)})`;
};
