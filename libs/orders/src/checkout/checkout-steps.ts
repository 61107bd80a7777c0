import { invalid, refused } from '#lib/api';
import type { PaymentMethod } from '#lib/payments';
import { type OrderChange, partWithId } from '../change/order-change.js';
import { reprice } from '../change/reprice.js';
import { checkoutStates } from '../order/order-states.js';
import type { Payment } from '../payment/payment.entity.js';
import { needsShipping, offeredPaymentMethod, paymentOffers, shippingOffers } from './offers.js';

/** Takes a step of the checkout, reprices, and skips the steps that leave nothing to choose. */
export async function advance(
  change: OrderChange,
  step: 'address' | 'select_shipping' | 'select_payment',
): Promise<void> {
  const { order } = change;
  if (!checkoutStates.attempt(order, step)) throw invalid('', checkoutStates.whyNot(order, step));
  await reprice(change);
  if (checkoutStates.can(order, 'skip_shipping') && skipsShipping(change)) checkoutStates.apply(order, 'skip_shipping');
  if (checkoutStates.can(order, 'skip_payment') && skipsPayment(change)) checkoutStates.apply(order, 'skip_payment');
}

function skipsShipping(change: OrderChange): boolean {
  const { channel, shipments } = change.order;
  if (!needsShipping(change)) return true;
  return (
    channel.skippingShippingStepAllowed && shipments.length > 0 && shippingOffers(change, change.registry).length === 1
  );
}

function skipsPayment(change: OrderChange): boolean {
  const { channel, payments, total } = change.order;
  return (
    total === 0 || (channel.skippingPaymentStepAllowed && payments.length > 0 && paymentOffers(change).length === 1)
  );
}

export async function chooseShippingMethod(change: OrderChange, shipmentId: string, code: string): Promise<void> {
  const { order, rules } = change;
  const shipment = partWithId(order.shipments, shipmentId);
  if (!order.shippingAddress) throw invalid('', 'Give the cart an address before choosing how to ship it.');
  if (!shippingOffers(change, change.registry).some((offer) => offer.code === code)) {
    throw invalid('', `The shipping method "${code.slice(0, 255)}" is not offered for this cart.`);
  }
  shipment.method = rules.shippingMethods.find(code)!;
  await advance(change, 'select_shipping');
}

/** A step of the checkout for a cart. On a placed order, it swaps the method of a payment that has not begun. */
export async function choosePaymentMethod(change: OrderChange, paymentId: string, code: string): Promise<void> {
  const { order } = change;
  const payment = partWithId(order.payments, paymentId);
  if (order.state === 'cancelled') throw invalid('', 'This order has been cancelled, so there is nothing to pay.');
  const method = offeredPaymentMethod(change, code);
  if (order.state === 'cart') {
    payment.method = method;
    return advance(change, 'select_payment');
  }
  await switchMethod(change, payment, method);
}

/** What was asked of another method's gateway no longer counts. */
export async function switchMethod({ tx, order }: OrderChange, payment: Payment, method: PaymentMethod): Promise<void> {
  if (order.state !== 'new' || payment.state !== 'new')
    throw refused('This payment is under way or over, so its method cannot change.');
  payment.method = method;
  await tx.query(
    `update payment_request set state = 'cancelled', updated_at = now()
     where payment_id = $1 and method_id <> $2 and state in ('new', 'processing')`,
    [payment.id, method.id],
  );
}
