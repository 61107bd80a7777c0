import type { Queryable } from '#lib/platform';
import type { CatalogVariant, ChannelPrice } from '#lib/pricing';
import { recordPrices } from '#lib/products';

export interface StoredPrice extends ChannelPrice {
  readonly id: number;
}

export interface StoredVariant extends CatalogVariant {
  readonly id: number;
  readonly prices: readonly StoredPrice[];
}

const LOAD = `
  select variant.id, variant.code, (select code from product where id = variant.product_id) as "productCode",
    array(
      with recursive ancestry (id) as (
        select taxon_id from product_taxon where product_id = variant.product_id
        union select (select parent_id from taxon where id = ancestry.id) from ancestry)
      select (select code::text from taxon where id = ancestry.id) from ancestry where id is not null
    ) as "taxonCodesWithAncestors",
    to_json(array(
      select json_build_object(
        'id', id, 'channelCode', channel_code, 'price', price, 'originalPrice', original_price,
        'minimumPrice', minimum_price, 'appliedPromotions', array(
          select code from channel_pricing_applied_promotions
          join catalog_promotion promotion on promotion.id = catalog_promotion_id where channel_pricing_id = pricing.id))
      from channel_pricing pricing where product_variant_id = variant.id)) as prices
  from product_variant variant where variant.id = any($1::bigint[])`;

export const loadVariants = (db: Queryable, ids: readonly number[]): Promise<StoredVariant[]> => db.query(LOAD, [ids]);

/** An administrator's edit holds the variant's lock from its first read, and an import holds those of the prices. */
export async function lockVariants(tx: Queryable, ids: readonly number[]): Promise<void> {
  await tx.query('select from product_variant where id = any($1::bigint[]) order by id for no key update', [ids]);
  await tx.query(
    'select from channel_pricing where product_variant_id = any($1::bigint[]) order by id for no key update',
    [ids],
  );
}

export async function savePrices(tx: Queryable, prices: readonly StoredPrice[]): Promise<void> {
  const ids = prices.map(({ id }) => id);
  await tx.query(
    `update channel_pricing set price = changed.price, original_price = changed.original_price
     from unnest($1::bigint[], $2::bigint[], $3::bigint[]) changed (id, price, original_price)
     where channel_pricing.id = changed.id`,
    [ids, prices.map(({ price }) => price), prices.map(({ originalPrice }) => originalPrice)],
  );
  const links = prices.flatMap(({ id, appliedPromotions }) => appliedPromotions.map((code) => ({ id, code })));
  await tx.query('delete from channel_pricing_applied_promotions where channel_pricing_id = any($1::bigint[])', [ids]);
  await tx.query(
    `insert into channel_pricing_applied_promotions (channel_pricing_id, catalog_promotion_id)
     select link.id, promotion.id from unnest($1::bigint[], $2::text[]) link (id, code)
     join catalog_promotion promotion using (code)`,
    [links.map(({ id }) => id), links.map(({ code }) => code)],
  );
  await recordPrices(tx, ids);
}
