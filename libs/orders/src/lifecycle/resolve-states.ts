import type { OrderChange } from '../change/order-change.js';
import { recordHistory } from '../history/record-history.js';
import { orderPaymentStates, orderShippingStates, orderStates, type PaymentState } from '../order/order-states.js';
import type { Order } from '../order/order.entity.js';
import { sumOf } from '../units/lots.js';
import { amountDue } from './amount-due.js';

// An order's states follow from those of its payments and shipments. A transition that is not possible is skipped.

export function resolvePayment(change: OrderChange): void {
  const transition = paymentTransitionOf(change.order);
  if (!transition || !orderPaymentStates.attempt(change.order, transition)) return;
  if (transition === 'pay') change.events.push({ type: 'paid' });
  resolveOrder(change);
}

function paymentTransitionOf(order: Order): Parameters<typeof orderPaymentStates.can>[1] | undefined {
  const { payments } = order;
  const due = amountDue(order);
  const tally = (state: PaymentState): 'all' | 'some' | undefined => {
    const found = payments.filter((payment) => payment.state === state);
    const sum = sumOf(found, ({ amount }) => amount);
    return found.length > 0 && sum >= due ? 'all' : sum > 0 ? 'some' : undefined;
  };
  const [refunded, completed, authorized] = (['refunded', 'completed', 'authorized'] as const).map(tally);
  if (refunded === 'all') return 'refund';
  if (refunded || order.refundedTotal > 0) return 'partially_refund';
  if (completed === 'all' || payments.length === 0 || (due === 0 && order.waivedTotal > 0)) return 'pay';
  if (completed) return 'partially_pay';
  return authorized && (authorized === 'all' ? 'authorize' : 'partially_authorize');
}

export function resolveShipping(change: OrderChange): void {
  const { order } = change;
  const shipments = order.shipments.filter(({ state }) => state !== 'cancelled');
  const shipped = shipments.filter(({ state }) => state === 'shipped').length;
  if (shipped === shipments.length) orderShippingStates.attempt(order, 'ship');
  else if (shipped > 0) orderShippingStates.attempt(order, 'partially_ship');
  resolveOrder(change);
}

export function resolveOrder(change: OrderChange): void {
  const { order, events } = change;
  const isDone = order.shippingState === 'shipped' && ['paid', 'partially_refunded'].includes(order.paymentState);
  if (!isDone || !orderStates.attempt(order, 'fulfill')) return;
  events.push({ type: 'fulfilled' });
  recordHistory(change, 'fulfilled');
}
