import { assertValid, having, invalid, type Violation, violation } from '#lib/api';
import { canonical } from '#lib/auth';
import { type CouponProblem, couponProblem } from '#lib/pricing';
import { PromotionCoupon } from '#lib/promotions';
import { readHistory } from '../change/customer-history.js';
import { couponFacts, factsOf, standingOf } from '../change/loaded-order.js';
import type { OrderChange } from '../change/order-change.js';
import { reprice } from '../change/reprice.js';
import { advance } from '../checkout/checkout-steps.js';
import { checkAddresses, hasAddress, setAddresses } from './cart-addresses.js';
import type { UpdateCart } from './cart-commands.js';
import { customerWithEmail } from './cart-customer.js';

const COUPON_PROBLEMS: Record<CouponProblem, string> = {
  unavailable: 'There is no such coupon.',
  expired: 'This coupon has expired.',
  used_up: 'This coupon has been used up.',
  used_up_by_customer: 'You have used this coupon as often as it allows.',
  not_eligible: 'This coupon does not apply to this cart.',
};

/** Sets the e-mail address, the addresses and the coupon. An update without a coupon removes the one there is. */
export async function updateCart(change: OrderChange, input: UpdateCart): Promise<void> {
  const { order } = change;
  if (order.items.length === 0) throw invalid('', 'The cart is empty. Add an item first.');
  assertValid([...checkEmail(change, input), ...checkAddresses(change, input)]);

  if (input.email) order.customer = await customerWithEmail(change, input.email);
  if (hasAddress(input)) setAddresses(change, input);
  order.promotionCoupon = input.couponCode ? await couponWithCode(change, input.couponCode) : null;
  if (input.email || input.couponCode) change.history = await readHistory(change);
  checkCoupon(change);

  if (hasAddress(input)) await advance(change, 'address');
  else await reprice(change);
}

function checkEmail({ context: { caller } }: OrderChange, { email }: UpdateCart): Violation[] {
  const differs = caller && email && canonical(email) !== canonical(caller.email);
  return differs ? [violation('', 'You are signed in, so the order goes to the e-mail address of your account.')] : [];
}

async function couponWithCode({ finder, tx, context, rules }: OrderChange, code: string): Promise<PromotionCoupon> {
  const coupon = await finder.one(tx, context, PromotionCoupon, { select: ['*'], where: having({ code }) });
  // Its promotion may be newer than the snapshot that the order was loaded with.
  const known = coupon && rules.promotions.all.some(({ id }) => id === coupon.promotion.id);
  if (!known) throw invalid('couponCode', COUPON_PROBLEMS.unavailable);
  return coupon;
}

function checkCoupon(change: OrderChange): void {
  const coupon = couponFacts(change);
  const problem =
    coupon && couponProblem(coupon, factsOf(change), standingOf(change), change.rules.pricing, change.registry);
  if (problem) throw invalid('couponCode', COUPON_PROBLEMS[problem]);
}
