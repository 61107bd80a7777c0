import type { Cents } from '#lib/pricing';
import type { Order } from '../order/order.entity.js';
import { costOf, lotsOf, markLots, sumOf } from '../units/lots.js';

/** What the buyer is charged. A placed order's `total` itself never moves. */
export const amountDue = ({ total, waivedTotal }: Order): Cents => total - waivedTotal;

/** What has arrived, whether or not it has been refunded since. */
export const paidTotalOf = ({ payments }: Order): Cents =>
  sumOf(payments, ({ state, amount }) => (state === 'completed' || state === 'refunded' ? amount : 0));

/** Takes cancelled and returned units off what is due. Once money has arrived they are refunded instead. */
export function waiveWithdrawnUnits(order: Order): void {
  if (paidTotalOf(order) > 0) return;
  const lots = lotsOf(order).filter(
    ({ state, settlement }) => !settlement && ['cancelled', 'returned'].includes(state),
  );
  order.waivedTotal += costOf(lots);
  markLots(lots, { settlement: 'waived' });
}
