import type { LineCount } from '../units/line-units.js';

export const ACTOR_TYPES = ['administrator', 'api_key', 'customer', 'guest', 'system'] as const;

export interface Actor {
  readonly type: (typeof ACTOR_TYPES)[number];
  readonly id?: number;
  /** An administrator's e-mail address or a key's name, as it was then. */
  readonly name?: string;
}

export const HISTORY_TYPES = [
  'placed',
  'payment_authorized',
  'payment_completed',
  'payment_failed',
  'payment_cancelled',
  'shipment_split',
  'shipped',
  'units_cancelled',
  'units_returned',
  'refund_requested',
  'refunded',
  'refund_failed',
  'cancelled',
  'fulfilled',
] as const;

export interface HistoryDetails {
  readonly amount?: number;
  readonly paymentId?: number;
  readonly shipmentId?: number;
  readonly refundHash?: string;
  readonly units?: readonly LineCount[];
  readonly restocked?: boolean;
  readonly note?: string;
}

/** An element of `order.history_data`. */
export interface HistoryData extends HistoryDetails {
  readonly type: (typeof HISTORY_TYPES)[number];
  /** In ISO 8601. */
  readonly at: string;
  readonly actor: Actor;
}
