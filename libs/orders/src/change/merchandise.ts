import type { Sql } from '#lib/api';
import type { VariantFacts } from '#lib/pricing';
import { productNameSql } from '../item/product-name.js';
import type { TradeRules } from './trade-rules.js';

/** A variant as an order's channel sells it at this moment. */
export interface Merchandise extends VariantFacts {
  readonly id: number;
  /** In the request's locale. */
  readonly productName: string | null;
  /** It and its product are enabled, and the product is in the channel. */
  readonly onSale: boolean;
  /** What is on hand and not on hold. Null if stock is not tracked. */
  readonly available: number | null;
}

export type MerchandiseRow = [
  id: number,
  code: string,
  productCode: string,
  productName: string | null,
  onSale: boolean,
  available: number | null,
  taxonCodes: string[],
  taxCategoryId: number | null,
  shippingCategoryId: number | null,
  shippingRequired: boolean,
  weight: number | null,
  prices: [price: number | null, originalPrice: number | null, minimumPrice: number | null, discounted: boolean] | null,
];

/**
 * A list of `MerchandiseRow`: the variants of the order's lines, and the one whose code is `wanted`.
 * `offset 0` keeps each lookup on its index; the planner would otherwise hash whole tables that look small.
 */
export const merchandiseSql = (order: string, wanted: string, sql: Sql): string => `to_json(array(
  select json_build_array(
    v.id, v.code, p.code, ${productNameSql('p.id', sql)},
    v.enabled and p.enabled
      and exists (select from product_channels where product_id = p.id and channel_id = ${order}.channel_id offset 0),
    case when v.tracked then v.on_hand::bigint - v.on_hold end,
    array(select (select code from taxon where id = taxon_id) from product_taxon where product_id = p.id),
    v.tax_category_id, v.shipping_category_id, v.shipping_required, v.weight,
    (select json_build_array(price, original_price, minimum_price,
        exists (select from channel_pricing_applied_promotions where channel_pricing_id = c.id offset 0))
      from channel_pricing c
      where product_variant_id = v.id and channel_code = (select code from channel where id = ${order}.channel_id)))
  from product_variant v, lateral (select id, code, enabled from product where id = v.product_id offset 0) p
  where v.id = any(array(
    select variant_id from order_item where order_id = ${order}.id
    union all select id from product_variant where code = ${wanted}))))`;

const NO_PRICES = [null, null, null, false] as const;

export function toMerchandise(row: MerchandiseRow, rules: TradeRules): Merchandise {
  const [id, code, productCode, productName, onSale, available, taxonCodes, tax, shipping, shippingRequired, weight] =
    row;
  const [price, originalPrice, minimumPrice, catalogPromotionApplied] = row[11] ?? NO_PRICES;
  return {
    id,
    code,
    productCode,
    productName,
    onSale,
    available,
    taxonCodes,
    taxCategory: tax === null ? null : rules.taxCategories.get(tax).code,
    shippingCategory: shipping === null ? null : rules.shippingCategories.get(shipping).code,
    shippingRequired,
    weight,
    price,
    originalPrice,
    minimumPrice,
    catalogPromotionApplied,
  };
}
