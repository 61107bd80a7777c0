import { Injectable, Logger } from '@nestjs/common';
import { ApiError, backgroundContext, Snapshots } from '#lib/api';
import { Database, Jobs } from '#lib/platform';
import { Settings } from '#lib/settings';
import type { OrderChange } from '../change/order-change.js';
import { orderWithId } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { cancelOrder } from '../lifecycle/transitions.js';

export const EXPIRE_CARTS = 'orders.expire-carts';
export const EXPIRE_UNPAID = 'orders.expire-unpaid';

const BATCH = 1000;

// A cart that a request is changing right now is skipped, and will be fresh afterwards.
const DELETE_CARTS = `
  with carts as (
    delete from "order" where id = any(array(
      select id from "order" where state = 'cart' and updated_at < now() - make_interval(secs => $1)
      limit ${BATCH} for update skip locked))
    returning billing_address_id, shipping_address_id
  ), addresses as (
    delete from address where customer_id is null
      and id = any(array(select unnest(array[billing_address_id, shipping_address_id]) from carts))
  )
  select count(*) as deleted from carts`;

const UNPAID = `select id from "order" where state = 'new' and payment_state = 'awaiting_payment'
  and checkout_completed_at < now() - make_interval(secs => $1) order by id`;

/** It may have been paid since it was listed. */
function cancelIfUnpaid(change: OrderChange): void {
  if (change.order.state === 'new' && change.order.paymentState === 'awaiting_payment') cancelOrder(change);
}

/** Deletes abandoned carts, and cancels orders that nobody pays so that their stock is free again. */
@Injectable()
export class OrderExpiry {
  private readonly logger = new Logger('Orders');

  constructor(
    jobs: Jobs,
    private readonly database: Database,
    private readonly orders: Orders,
    private readonly settings: Settings,
    private readonly snapshots: Snapshots,
  ) {
    jobs.schedule(EXPIRE_CARTS, '7 * * * *', () => this.deleteCarts());
    jobs.schedule(EXPIRE_UNPAID, '37 * * * *', () => this.cancelUnpaid());
  }

  private async deleteCarts(): Promise<void> {
    for (let deleted = BATCH; deleted === BATCH;) {
      [{ deleted }] = await this.database.query<{ deleted: number }>(DELETE_CARTS, [this.settings.cartExpirySeconds]);
    }
  }

  private async cancelUnpaid(): Promise<void> {
    for (const { id } of await this.database.query<{ id: number }>(UNPAID, [this.settings.unpaidOrderExpirySeconds])) {
      try {
        await this.snapshots.retrying((snapshot) =>
          this.orders.change(backgroundContext(snapshot), orderWithId(id), cancelIfUnpaid),
        );
      } catch (error) {
        // One order that cannot be cancelled must not hold up the rest.
        if (!(error instanceof ApiError)) throw error;
        this.logger.warn(`The unpaid order with id ${id} stays: ${error.message}`);
      }
    }
  }
}
