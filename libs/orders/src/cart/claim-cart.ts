import { readHistory } from '../change/customer-history.js';
import type { OrderChange } from '../change/order-change.js';
import { reprice } from '../change/reprice.js';
import { customerWithId } from './cart-customer.js';

/** A guest's cart becomes the cart of the signed-in customer who uses its token. Carts are never merged. */
export async function claimCart(change: OrderChange): Promise<void> {
  const { order, context } = change;
  if (context.section !== 'shop' || !context.caller || order.state !== 'cart' || !order.createdByGuest) return;
  order.customer = await customerWithId(change, context.caller.id);
  order.createdByGuest = false;
  change.history = await readHistory(change);
  await reprice(change);
}
