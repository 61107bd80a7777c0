import { type ApiError, assertValid, conflict, refused, type Violation, violation } from '#lib/api';
import { channelDirectory } from '#lib/channels';
import { whyUnavailable } from '../cart/cart-items.js';
import { couponFacts, merchandiseOf } from '../change/loaded-order.js';
import type { OrderChange } from '../change/order-change.js';
import { reprice } from '../change/reprice.js';
import { placeOrder } from '../lifecycle/place-order.js';
import { checkoutStates } from '../order/order-states.js';
import { needsShipping, paymentOffers, shippingOffers } from './offers.js';

/**
 * Places the order, unless repricing shows the buyer something new. That refusal is returned, not thrown, so that the
 * repriced cart is saved and the next attempt can succeed.
 */
export async function completeCheckout(change: OrderChange, notes: string | null): Promise<ApiError | undefined> {
  const { order, seen } = change;
  assertValid([...checkState(change), ...checkItems(change), ...checkShipping(change), ...checkPayment(change)]);
  if (!order.customer) throw refused('The cart has no customer. Give it an e-mail address, or sign in.');

  dropSpentCoupon(change);
  await reprice(change);
  const gone = seen.promotions.find((promotion) => !order.promotions.includes(promotion));
  if (gone) return refused(`The promotion "${gone.name}" has ceased to apply. Check the new total and complete again.`);
  if (order.total !== seen.total) return conflict('The total has changed. Check the new one and complete again.');
  // Repricing may have needed a method that there is none of.
  assertValid([...checkShipping(change), ...checkPayment(change)]);

  order.notes = notes;
  await placeOrder(change);
  return undefined;
}

const problem = (message: string | undefined | false): Violation[] => (message ? [violation('', message)] : []);

function checkState({ order, context }: OrderChange): Violation[] {
  if (!checkoutStates.can(order, 'complete')) return problem(checkoutStates.whyNot(order, 'complete'));
  const { countries } = context.snapshot.get(channelDirectory);
  const closed = [order.billingAddress, order.shippingAddress].find(
    (address) => address && !countries.get(address.countryCode)?.enabled,
  );
  return problem(!!closed && `This shop does not serve the country "${closed.countryCode}".`);
}

function checkItems(change: OrderChange): Violation[] {
  const { items } = change.order;
  if (items.length === 0) return problem('The cart is empty.');
  return items.flatMap((item) => problem(whyUnavailable(merchandiseOf(change, item), item.quantity)));
}

function checkShipping(change: OrderChange): Violation[] {
  const { shipments } = change.order;
  if (!needsShipping(change)) return [];
  if (shipments.length === 0) return problem('No shipping method is offered for this cart.');
  const offered = shippingOffers(change, change.registry).map(({ code }) => code);
  return shipments.flatMap(({ method }) =>
    problem(!offered.includes(method.code) && `The shipping method "${method.code}" is not offered for this cart.`),
  );
}

function checkPayment(change: OrderChange): Violation[] {
  const { payments, total } = change.order;
  if (total > 0 && payments.length === 0) return problem('No payment method is offered for this cart.');
  const offered = paymentOffers(change);
  return payments.flatMap(({ method }) =>
    problem(!offered.includes(method) && `The payment method "${method.code}" is not offered for this cart.`),
  );
}

/** An order counts as a use of its coupon even if that gave nothing, which must not take it past its limits. */
function dropSpentCoupon(change: OrderChange): void {
  const coupon = couponFacts(change);
  if (!coupon) return;
  const { used, usageLimit, customerUses, perCustomerUsageLimit } = coupon;
  if (used >= (usageLimit ?? Infinity) || customerUses >= (perCustomerUsageLimit ?? Infinity)) {
    change.order.promotionCoupon = null;
    // Placing the order compares the history with a fresh reading, which counts no uses without a coupon.
    change.history = { ...change.history, couponUses: 0 };
  }
}
