import type { Queryable } from '#lib/platform';
import { type OrderChange, OvertakenError } from '../change/order-change.js';
import { inLockOrder } from './lock-rows.js';

const count = (table: string): string =>
  `update ${table} set used = greatest(0, used + $2::int) where id = any($1::bigint[])`;

const WITHIN_LIMIT = 'and ($2::int < 0 or usage_limit is null or used < usage_limit) returning id';

/**
 * Counts a placed order as a use of its promotions and coupon, and takes that back when it is cancelled.
 * Every checkout may want the same promotion's row, so this is the last thing that a transaction does.
 */
export async function countUsage(change: OrderChange): Promise<void> {
  const { tx, order } = change;
  const { promotions, promotionCoupon: coupon } = order;
  const ids = promotions.map(({ id }) => id);
  const steps = change.events.flatMap(({ type }) => (type === 'placed' ? 1 : type === 'cancelled' ? -1 : []));
  const canFail = coupon !== null || promotions.some(({ usageLimit }) => usageLimit !== null);
  if (steps.length === 1 && promotions.length > 0 && !canFail) {
    // With no answer to wait for, the rows are locked only as long as the commit takes.
    return inLockOrder(tx, 'promotion', ids, () => tx.commitWith(count('promotion'), [ids, steps[0]]));
  }
  for (const step of steps) {
    await apply(tx, 'promotion', ids, step);
    if (coupon && (step > 0 || coupon.reusableFromCancelledOrders))
      await apply(tx, 'promotion_coupon', [coupon.id], step);
  }
}

async function apply(tx: Queryable, table: string, ids: readonly number[], step: number): Promise<void> {
  if (ids.length === 0) return;
  const counted = await inLockOrder(tx, table, ids, () => tx.query(`${count(table)} ${WITHIN_LIMIT}`, [ids, step]));
  // Another order has taken the last use. The next attempt prices the cart without it.
  if (counted.length < ids.length) throw new OvertakenError();
}
