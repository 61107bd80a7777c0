import { Injectable } from '@nestjs/common';
import type { UnitEvent } from '../fulfilment/unit-events.js';
import type { Shipment } from '../shipment/shipment.entity.js';
import type { OrderChange } from './order-change.js';

export type OrderEvent =
  | { readonly type: 'placed' }
  | { readonly type: 'paid' }
  | { readonly type: 'cancelled' }
  | { readonly type: 'fulfilled' }
  | { readonly type: 'shipped'; readonly shipment: Shipment }
  | UnitEvent;

type EventOf<Type> = Extract<OrderEvent, { type: Type }>;

/** Runs in the order's transaction and under its lock, so it should enqueue a job for anything slow or outside. */
export type OrderListener<Event = OrderEvent> = (change: OrderChange, event: Event) => void | Promise<void>;

@Injectable()
export class OrderEvents {
  private readonly listeners = new Map<OrderEvent['type'], OrderListener[]>();

  on<Type extends OrderEvent['type']>(type: Type, listener: OrderListener<EventOf<Type>>): void {
    this.listeners.set(type, [...(this.listeners.get(type) ?? []), listener as OrderListener]);
  }

  async announce(change: OrderChange): Promise<void> {
    for (const event of change.events) {
      for (const listener of this.listeners.get(event.type) ?? []) await listener(change, event);
    }
  }
}
