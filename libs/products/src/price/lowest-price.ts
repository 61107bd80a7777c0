import type { RowSql } from '#lib/api';

/** A pricing's lowest earlier price, unless its channel hides those altogether or for a taxon above the product. */
export const shownLowestPrice: RowSql = (pricing) => `case
  when ${pricing}.lowest_price_before_discount is null then null
  when not exists (
    select from channel join channel_price_history_config config on config.id = channel.channel_price_history_config_id
    where channel.code = ${pricing}.channel_code and (not config.lowest_price_for_discounted_products_visible or exists (
      with recursive ancestry (taxon_id) as (
        select taxon_id from product_taxon join product_variant using (product_id)
        where product_variant.id = ${pricing}.product_variant_id
        union select parent_id from taxon join ancestry on taxon.id = ancestry.taxon_id)
      select from ancestry join channel_price_history_config_excluded_taxons using (taxon_id)
      where channel_price_history_config_id = config.id)))
  then ${pricing}.lowest_price_before_discount end`;
