import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { type Context, SnapshotPart, Snapshots } from '#lib/api';
import type { Transaction } from '#lib/platform';
import { Deliveries } from './deliveries.js';
import { EVERY_EVENT, type WebhookEndpoint } from './webhook-endpoint.entity.js';

type Subscriber = Pick<WebhookEndpoint, 'id' | 'eventTypes'>;

const subscribers = new SnapshotPart<Subscriber[]>('webhook endpoints');

/** Where an event happens. A hook's `Write` and an `OrderChange` are both one. */
export interface Occasion {
  readonly tx: Transaction;
  readonly context: Pick<Context, 'snapshot'>;
}

/** Tells the shop's webhook endpoints of events. */
@Injectable()
export class Webhooks {
  private readonly descriptions = new Map<string, string>();

  constructor(
    snapshots: Snapshots,
    private readonly deliveries: Deliveries,
  ) {
    snapshots.define(subscribers, (db) =>
      db.query('select id, event_types as "eventTypes" from webhook_endpoint where enabled'),
    );
  }

  /** Lets endpoints subscribe to a type of event. Call it from a constructor. */
  declare(type: string, description: string): void {
    if (!/^\w+(\.\w+)+$/.test(type)) throw new Error(`Name the event type "${type}" with dots, like "order.paid".`);
    if (this.descriptions.has(type)) throw new Error(`The event type "${type}" is declared twice.`);
    this.descriptions.set(type, description);
  }

  get eventTypes(): ReadonlyMap<string, string> {
    return this.descriptions;
  }

  /** The event leaves only if the transaction commits. If no endpoint wants it, not even `data` runs. */
  async send({ tx, context }: Occasion, type: string, data: () => object | Promise<object>): Promise<void> {
    if (!this.descriptions.has(type)) throw new Error(`Declare the event type "${type}" with webhooks.declare().`);
    const endpointIds = context.snapshot
      .get(subscribers)
      .filter(({ eventTypes }) => eventTypes.includes(type) || eventTypes.includes(EVERY_EVENT))
      .map(({ id }) => id);
    if (endpointIds.length === 0) return;
    const body = JSON.stringify({ type, timestamp: new Date(), data: await data() });
    await this.deliveries.add(tx, endpointIds, { eventId: randomUUID(), eventType: type, body });
  }
}
