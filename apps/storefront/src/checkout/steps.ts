import { redirect } from 'react-router';
import { loadCart } from '../cart/cart.js';
import type { Order } from '../order/order.js';

export const STEPS = { address: 'Address', shipping: 'Shipping', payment: 'Payment', confirm: 'Confirm' };
export type Step = keyof typeof STEPS;

/** The step that each `checkoutState` waits for. */
const DUE: Record<string, Step> = {
  cart: 'address',
  addressed: 'shipping',
  shipping_selected: 'payment',
  shipping_skipped: 'payment',
  payment_selected: 'confirm',
  payment_skipped: 'confirm',
};

/** A download is not shipped, and a total of nothing is not paid. */
export function stepsOf({ shipments, payments }: Order): Step[] {
  const isNeeded = { address: true, shipping: shipments.length > 0, payment: payments.length > 0, confirm: true };
  return (Object.keys(STEPS) as Step[]).filter((step) => isNeeded[step]);
}

/** Those that are done, and the one that is due. */
export function openSteps(cart: Order): Step[] {
  const all = Object.keys(STEPS);
  return stepsOf(cart).filter((step) => all.indexOf(step) <= all.indexOf(DUE[cart.checkoutState]));
}

/** For a step's loader. Without a step, or with one that is not open, it leads to the one that is due. */
export async function cartAt(step?: Step): Promise<Order> {
  const cart = await loadCart();
  const open = cart?.items.length ? openSteps(cart) : [];
  if (cart && step && open.includes(step)) return cart;
  // eslint-disable-next-line @typescript-eslint/only-throw-error -- the router's way to leave a loader
  throw redirect(open.length > 0 ? `/checkout/${open.at(-1)}` : '/cart');
}
