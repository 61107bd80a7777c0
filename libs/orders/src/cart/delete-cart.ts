import type { OrderChange } from '../change/order-change.js';

/** The database deletes the items, shipments and payments with it. */
export function deleteCart({ order, changes }: OrderChange): void {
  for (const row of [order, order.billingAddress, order.shippingAddress]) if (row) changes.remove(row);
}
