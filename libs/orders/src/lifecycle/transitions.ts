import { instantiate } from '#lib/api';
import type { OrderChange } from '../change/order-change.js';
import { recordHistory } from '../history/record-history.js';
import {
  orderPaymentStates,
  orderShippingStates,
  orderStates,
  type PaymentState,
  paymentStates,
  shipmentStates,
} from '../order/order-states.js';
import { Payment } from '../payment/payment.entity.js';
import { refundRest } from '../refund/refund-steps.js';
import type { Shipment } from '../shipment/shipment.entity.js';
import { describeLots, lotsOf } from '../units/lots.js';
import { amountDue, waiveWithdrawnUnits } from './amount-due.js';
import { resolvePayment, resolveShipping } from './resolve-states.js';

// What follows from each transition of a placed order. A cascaded transition that is not possible is skipped.

export type PaymentTransition = 'process' | 'authorize' | 'complete' | 'refund' | 'fail' | 'cancel';

const IN_HISTORY = {
  authorize: 'payment_authorized',
  complete: 'payment_completed',
  fail: 'payment_failed',
  cancel: 'payment_cancelled',
} as const;

export function movePayment(change: OrderChange, payment: Payment, transition: PaymentTransition): void {
  if (transition === 'refund') return refundRest(change, payment);
  paymentStates.apply(payment, transition);
  if (transition !== 'process') {
    recordHistory(change, IN_HISTORY[transition], { paymentId: payment.id, amount: payment.amount });
  }
  if (transition === 'fail' || transition === 'cancel') replacePayment(change);
  else resolvePayment(change);
}

export function ship(change: OrderChange, shipment: Shipment, tracking: string | null): void {
  shipmentStates.apply(shipment, 'ship');
  shipment.shippedAt = new Date();
  shipment.tracking = tracking ?? shipment.tracking;
  change.events.push({ type: 'shipped', shipment });
  const units = describeLots(lotsOf(change.order).filter(({ shipmentId }) => shipmentId === shipment.id));
  recordHistory(change, 'shipped', { shipmentId: shipment.id, units });
  resolveShipping(change);
}

export function cancelOrder(change: OrderChange): void {
  const { order, events } = change;
  orderStates.apply(order, 'cancel');
  for (const payment of order.payments) paymentStates.attempt(payment, 'cancel');
  for (const shipment of order.shipments) shipmentStates.attempt(shipment, 'cancel');
  orderPaymentStates.attempt(order, 'cancel');
  orderShippingStates.attempt(order, 'cancel');
  events.push({ type: 'cancelled' });
  recordHistory(change, 'cancelled');
}

/** After a payment has failed or been cancelled, the buyer needs another to try again with. */
function replacePayment(change: OrderChange): void {
  const { order, changes } = change;
  if (order.state !== 'new' || order.total === 0) return;
  waiveWithdrawnUnits(order);
  const amount = amountDue(order);
  if (amount === 0) return resolvePayment(change);
  const last = (state: PaymentState): Payment | undefined => order.payments.findLast((each) => each.state === state);
  const open = last('new');
  if (open) return void (open.amount = amount);
  const { method } = (last('cancelled') ?? last('failed'))!;
  const { currencyCode } = order;
  order.payments.push(changes.insert(instantiate(Payment, { order, method, currencyCode, amount, state: 'new' })));
}
