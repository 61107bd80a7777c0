import { Injectable } from '@nestjs/common';
import { ApiModels, Changes, conflict, type Context, Finder, notFound } from '#lib/api';
import { Database, type Transaction } from '#lib/platform';
import { PricingRegistry } from '#lib/pricing';
import { claimCart } from '../cart/claim-cart.js';
import { countUsage } from '../lifecycle/usage.js';
import { moveStock } from '../lifecycle/stock.js';
import { type OrderChange, OvertakenError } from './order-change.js';
import { OrderEvents } from './order-events.js';
import { OrderStore, type OrderTarget } from './order-store.js';

const ATTEMPTS = 5;

export type Command<T> = (change: OrderChange) => T | Promise<T>;

/** The one way in which an order changes. */
@Injectable()
export class Orders {
  constructor(
    private readonly database: Database,
    private readonly models: ApiModels,
    private readonly finder: Finder,
    private readonly store: OrderStore,
    private readonly registry: PricingRegistry,
    private readonly events: OrderEvents,
  ) {}

  /**
   * Locks and loads the order, runs the command on it in memory, and writes the rows that changed, all in one
   * transaction. The number of statements depends neither on lines nor on quantities. An order out of reach is a 404.
   */
  async change<T>(context: Context, target: OrderTarget, command: Command<T>): Promise<T> {
    for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
      try {
        return await this.database.transaction((tx) => this.run(tx, context, target, command));
      } catch (error) {
        if (!(error instanceof OvertakenError)) throw error;
      }
    }
    throw conflict('Other orders keep changing what this one depends on. Nothing was saved; try again.');
  }

  private async run<T>(tx: Transaction, context: Context, target: OrderTarget, command: Command<T>): Promise<T> {
    const loaded = await this.store.lock(tx, context, target);
    if (!loaded) throw notFound('There is no such order, or it is past the step that this operation is for.');
    const { order } = loaded;
    const changes = new Changes(this.models, tx);
    const rows = [
      order,
      order.billingAddress,
      order.shippingAddress,
      ...order.items,
      ...order.shipments,
      ...order.payments,
    ];
    for (const row of rows) if (row) changes.track(row);
    order.version++;

    const { finder, registry } = this;
    const seen = { total: order.total, promotions: order.promotions };
    const change: OrderChange = { ...loaded, tx, changes, seen, finder, registry, events: [] };
    await claimCart(change);
    const result = await command(change);
    if (change.events.length === 0) {
      await changes.flush({ commit: true });
      return result;
    }
    // Every command takes shared rows in this order, so that none can deadlock: variants, promotions, the coupon.
    await moveStock(change);
    await changes.flush();
    await this.events.announce(change);
    await countUsage(change);
    return result;
  }
}
