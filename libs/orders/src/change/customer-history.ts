import type { OrderChange } from './order-change.js';

// What a customer has ordered before, which some promotions and coupons depend on. Arguments are SQL.

const placedOrdersSql = (customerId: string): string =>
  `(select count(*) from "order" where customer_id = ${customerId} and state not in ('cart', 'cancelled'))`;

const couponUsesSql = (customerId: string, couponId: string): string => `(
  select count(*) from "order" earlier, promotion_coupon coupon
  where coupon.id = ${couponId} and coupon.per_customer_usage_limit is not null
    and earlier.customer_id = ${customerId} and earlier.promotion_coupon_id = coupon.id and earlier.state <> 'cart'
    and not (earlier.state = 'cancelled' and coupon.reusable_from_cancelled_orders))`;

export interface CustomerHistory {
  /** Placed and not cancelled, over all channels. */
  readonly placedOrders: number;
  /** Of the order's coupon, where that is limited per customer. */
  readonly couponUses: number;
}

export const historySql = (customerId: string, couponId: string): string =>
  `json_build_object('placedOrders', ${placedOrdersSql(customerId)}, 'couponUses', ${couponUsesSql(customerId, couponId)})`;

export async function readHistory({ tx, order }: OrderChange): Promise<CustomerHistory> {
  const [{ history }] = await tx.query<{ history: CustomerHistory }>(
    `select ${historySql('$1::bigint', '$2::bigint')} as history`,
    [order.customer?.id ?? null, order.promotionCoupon?.id ?? null],
  );
  return history;
}
