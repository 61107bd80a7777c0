import { instantiate } from '#lib/api';
import type { OrderChange } from '../change/order-change.js';
import {
  orderPaymentStates,
  orderShippingStates,
  orderStates,
  type PaymentState,
  paymentStates,
  shipmentStates,
} from '../order/order-states.js';
import { Payment } from '../payment/payment.entity.js';
import type { Shipment } from '../shipment/shipment.entity.js';

// What follows from each transition of a placed order. A cascaded transition that is not possible is skipped.

export type PaymentTransition = 'process' | 'authorize' | 'complete' | 'refund' | 'fail' | 'cancel';

export function movePayment(change: OrderChange, payment: Payment, transition: PaymentTransition): void {
  paymentStates.apply(payment, transition);
  if (transition === 'fail' || transition === 'cancel') replacePayment(change);
  else resolvePayment(change);
}

export function ship(change: OrderChange, shipment: Shipment, tracking: string | null): void {
  shipmentStates.apply(shipment, 'ship');
  shipment.shippedAt = new Date();
  shipment.tracking = tracking ?? shipment.tracking;
  change.events.push({ type: 'shipped', shipment });
  resolveShipping(change);
}

export function cancelOrder({ order, events }: OrderChange): void {
  orderStates.apply(order, 'cancel');
  for (const payment of order.payments) paymentStates.attempt(payment, 'cancel');
  for (const shipment of order.shipments) shipmentStates.attempt(shipment, 'cancel');
  orderPaymentStates.attempt(order, 'cancel');
  orderShippingStates.attempt(order, 'cancel');
  events.push({ type: 'cancelled' });
}

export function resolvePayment(change: OrderChange): void {
  const transition = paymentTransitionOf(change);
  if (!transition || !orderPaymentStates.attempt(change.order, transition) || transition !== 'pay') return;
  change.events.push({ type: 'paid' });
  resolveOrder(change);
}

function paymentTransitionOf({
  order: { payments, total },
}: OrderChange): Parameters<typeof orderPaymentStates.can>[1] | undefined {
  const tally = (state: PaymentState): 'all' | 'some' | undefined => {
    const found = payments.filter((payment) => payment.state === state);
    const sum = found.reduce((soFar, { amount }) => soFar + amount, 0);
    return found.length > 0 && sum >= total ? 'all' : sum > 0 ? 'some' : undefined;
  };
  const [refunded, completed, authorized] = (['refunded', 'completed', 'authorized'] as const).map(tally);
  if (refunded) return refunded === 'all' ? 'refund' : 'partially_refund';
  if (completed === 'all' || payments.length === 0) return 'pay';
  if (completed) return 'partially_pay';
  return authorized && (authorized === 'all' ? 'authorize' : 'partially_authorize');
}

export function resolveShipping(change: OrderChange): void {
  const { order } = change;
  const shipped = order.shipments.filter(({ state }) => state === 'shipped').length;
  if (shipped === order.shipments.length) orderShippingStates.attempt(order, 'ship');
  else if (shipped > 0) orderShippingStates.attempt(order, 'partially_ship');
  resolveOrder(change);
}

function resolveOrder({ order, events }: OrderChange): void {
  const isDone = order.shippingState === 'shipped' && ['paid', 'partially_refunded'].includes(order.paymentState);
  if (isDone && orderStates.attempt(order, 'fulfill')) events.push({ type: 'fulfilled' });
}

/** After a payment has failed or been cancelled, the buyer needs another to try again with. */
function replacePayment({ order, changes }: OrderChange): void {
  if (order.state !== 'new' || order.total === 0) return;
  const last = (state: PaymentState): Payment | undefined => order.payments.findLast((each) => each.state === state);
  const open = last('new');
  if (open) return void (open.amount = order.total);
  const { method } = (last('cancelled') ?? last('failed'))!;
  const { currencyCode, total: amount } = order;
  order.payments.push(changes.insert(instantiate(Payment, { order, method, currencyCode, amount, state: 'new' })));
}
