import { randomUUID } from 'node:crypto';
import { instantiate, refused } from '#lib/api';
import type { OrderChange } from '../change/order-change.js';
import { recordHistory } from '../history/record-history.js';
import { amountDue, paidTotalOf } from '../lifecycle/amount-due.js';
import { resolveOrder, resolvePayment } from '../lifecycle/resolve-states.js';
import { paymentStates, refundStates } from '../order/order-states.js';
import type { Order } from '../order/order.entity.js';
import type { Payment } from '../payment/payment.entity.js';
import type { Settlement } from '../units/runs.js';
import { leftOf, priceRefund, type RefundQuote } from './refund-quote.js';
import { Refund } from './refund.entity.js';

type Terms = RefundQuote & Partial<Pick<Refund, 'note' | 'scope'>>;

/** Claims the units and the amount, so that nothing else can refund them while the gateway is asked. */
export function requestRefund(change: OrderChange, payment: Payment, terms: Terms): Refund {
  const refund = open(change, payment, terms);
  announce(change, 'refund_requested', refund);
  return refund;
}

/** For money that goes back without a gateway. */
export function recordRefund(change: OrderChange, payment: Payment, terms: Terms): Refund {
  const refund = open(change, payment, terms);
  completeRefund(change, refund);
  return refund;
}

/** Sylius's refund of a whole payment: whatever other refunds have left of it goes back, by way of `step`. */
export function refundRest(change: OrderChange, payment: Payment, step = recordRefund): void {
  if (!paymentStates.can(payment, 'refund')) throw refused(paymentStates.whyNot(payment, 'refund'));
  const [amount, rest] = [leftOf(payment), priceRefund(change.order, 'all', true)];
  if (amount === 0 && payment.refundingAmount > 0) return;
  // One of several payments stands for no units in particular.
  const terms = rest.amount === amount ? rest : { amount, shippingAmount: 0, units: [] };
  step(change, payment, { ...terms, scope: 'payment' });
}

export function completeRefund(change: OrderChange, refund: Refund): void {
  const { order } = change;
  const { payment, amount } = refund;
  refundStates.apply(refund, 'complete');
  payment.refundingAmount -= amount;
  payment.refundedAmount += amount;
  order.refundedTotal += amount;
  settle(order, refund, 'refunded');
  if (payment.refundedAmount >= payment.amount) paymentStates.attempt(payment, 'refund');
  announce(change, 'refunded', refund);
  resolvePayment(change);
}

/** Frees the units and the amount for another refund. */
export function failRefund(change: OrderChange, refund: Refund): void {
  const { order } = change;
  const { payment, amount, state } = refund;
  refundStates.apply(refund, 'fail');
  settle(order, refund, undefined);
  announce(change, 'refund_failed', refund);
  if (state === 'pending') return void (payment.refundingAmount -= amount);
  payment.refundedAmount -= amount;
  order.refundedTotal -= amount;
  if (amount === 0) return;
  // The tables of transitions are Sylius's, and have no way back from a refund.
  payment.state = 'completed';
  order.paymentState = paidTotalOf(order) < amountDue(order) ? 'partially_paid' : 'paid';
  resolvePayment(change);
  resolveOrder(change);
}

function open({ order, changes }: OrderChange, payment: Payment, terms: Terms): Refund {
  const { currencyCode } = payment;
  const refund = changes.insert(instantiate(Refund, { ...terms, hash: randomUUID(), order, payment, currencyCode }));
  payment.refundingAmount += refund.amount;
  settle(order, refund, 'refunding');
  return refund;
}

function settle(order: Order, { units, shippingAmount }: Refund, settlement: Settlement | undefined): void {
  const items = new Map(order.items.map((item) => [item.id, item]));
  for (const { itemId, spans } of units) items.get(itemId)!.units.mark(spans, { settlement });
  if (shippingAmount > 0) order.shippingSettlement = settlement ?? null;
}

function announce(change: OrderChange, type: 'refund_requested' | 'refunded' | 'refund_failed', refund: Refund): void {
  const { hash, payment, amount, units, note } = refund;
  change.events.push({ type, refund });
  recordHistory(change, type, { refundHash: hash, paymentId: payment.id, amount, units, note: note ?? undefined });
}
