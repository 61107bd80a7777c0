import type { Order } from '../order/order.entity.js';
import type { Run, Settlement } from './runs.js';

export const UNIT_STATES = ['unshipped', 'shipped', 'cancelled', 'returned'] as const;
export type UnitState = (typeof UNIT_STATES)[number];

/** The paths to load of an order, for the states of its units. */
export const STATES = ['state', 'shippingState', 'paymentState', 'shipments.state'];

/** What happens to a whole shipment or order is read from there, so it rewrites no line. */
export function stateOf({ withdrawn, shipmentId }: Run, order: Order): UnitState {
  if (withdrawn) return withdrawn;
  const isCancelled = order.state === 'cancelled';
  const shipment = order.shipments.find(({ id }) => id === shipmentId);
  // A unit without a shipment, such as a download, is delivered when its order is fulfilled.
  const isSent = shipment ? shipment.state === 'shipped' : order.state === 'fulfilled';
  if (!isSent) return isCancelled ? 'cancelled' : 'unshipped';
  // As in Sylius, cancelling an order that has been sent in full takes its goods back.
  return isCancelled && order.shippingState === 'shipped' ? 'returned' : 'shipped';
}

/** For a unit or for shipping. Null while it is simply due or paid. */
export const settlementOf = (marked: Settlement | null | undefined, { paymentState }: Order): Settlement | null =>
  marked ?? (paymentState === 'refunded' ? 'refunded' : null);
