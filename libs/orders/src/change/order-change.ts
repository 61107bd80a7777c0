import { type Changes, type Finder, notFound } from '#lib/api';
import type { Transaction } from '#lib/platform';
import type { PricingRegistry } from '#lib/pricing';
import type { Order } from '../order/order.entity.js';
import type { LoadedOrder } from './loaded-order.js';
import type { OrderEvent } from './order-events.js';

/** A locked order, inside the transaction of one command. What the command changes in memory is written at its end. */
export interface OrderChange extends LoadedOrder {
  readonly tx: Transaction;
  /** Tracks the order, its items, shipments, payments and addresses. Tell it of new and removed ones. */
  readonly changes: Changes;
  /** As it was stored, which is what the buyer has last been shown. Claiming a cart may reprice it before the command. */
  readonly seen: Pick<Order, 'total' | 'promotions'>;
  readonly finder: Finder;
  readonly registry: PricingRegistry;
  /** What has happened so far. Listeners hear of it once the rows are written, in the same transaction. */
  readonly events: OrderEvent[];
}

/** Rolls a command back and runs it again, because a figure that it relied on has moved in the meantime. */
export class OvertakenError extends Error {}

/** The item, shipment or payment with the id that a URL gives, or a 404. */
export function partWithId<T extends { id: number }>(parts: readonly T[], id: string): T {
  const part = parts.find((candidate) => String(candidate.id) === id);
  if (!part) throw notFound();
  return part;
}
