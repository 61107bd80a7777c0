import { type OrderChange, OvertakenError } from '../change/order-change.js';

const count = (table: string): string => `
  update ${table} set used = greatest(0, used + $2::int)
  where id = any(array(select id from ${table} where id = any($1::bigint[]) order by id for no key update))`;

const WITHIN_LIMIT = 'and ($2::int < 0 or usage_limit is null or used < usage_limit) returning id';

const COUNT_UNLIMITED = count('promotion');
const [COUNT_PROMOTIONS, COUNT_COUPON] = ['promotion', 'promotion_coupon'].map(
  (table) => `${count(table)} ${WITHIN_LIMIT}`,
);

/**
 * Counts a placed order as a use of its promotions and coupon, and takes that back when it is cancelled.
 * Every checkout may want the same promotion's row, so this is the last thing that a transaction does.
 */
export async function countUsage(change: OrderChange): Promise<void> {
  const { promotions, promotionCoupon: coupon } = change.order;
  const steps = change.events.flatMap(({ type }) => (type === 'placed' ? 1 : type === 'cancelled' ? -1 : []));
  const canFail = coupon !== null || promotions.some(({ usageLimit }) => usageLimit !== null);
  if (steps.length === 1 && promotions.length > 0 && !canFail) {
    // With no answer to wait for, the rows are locked only as long as the commit takes.
    return change.tx.commitWith(COUNT_UNLIMITED, [promotions.map(({ id }) => id), steps[0]]);
  }
  for (const step of steps) {
    await apply(change, COUNT_PROMOTIONS, promotions, step);
    if (coupon && (step > 0 || coupon.reusableFromCancelledOrders)) await apply(change, COUNT_COUPON, [coupon], step);
  }
}

async function apply({ tx }: OrderChange, text: string, rows: readonly { id: number }[], step: number): Promise<void> {
  if (rows.length === 0) return;
  const counted = await tx.query(text, [rows.map(({ id }) => id), step]);
  // Another order has taken the last use. The next attempt prices the cart without it.
  if (counted.length < rows.length) throw new OvertakenError();
}
