import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ApiModels, Changes, Finder, having, instantiate, type RequestContext } from '#lib/api';
import { currentChannel } from '#lib/channels';
import { Customer } from '#lib/customers';
import { Database, type Queryable } from '#lib/platform';
import { Order } from '../order/order.entity.js';
import { copyOf } from './cart-addresses.js';

/** 64 URL-safe characters. */
const newToken = (): string => randomBytes(48).toString('base64url');

@Injectable()
export class PickUpCart {
  constructor(
    private readonly database: Database,
    private readonly models: ApiModels,
    private readonly finder: Finder,
  ) {}

  /** A guest always gets a new cart. A customer gets their newest one that has items, if there is one. */
  async run(context: RequestContext): Promise<Order> {
    const channel = currentChannel(context);
    const { caller, locale } = context;
    const unfinished = caller && (await this.unfinishedCart(this.database, context));
    if (unfinished) return unfinished;
    const select = ['email', 'defaultAddress.*'];
    const customer =
      caller && (await this.finder.one(this.database, context, Customer, { select, where: having({ id: caller.id }) }));

    return this.database.transaction(async (tx) => {
      const changes = new Changes(this.models, tx);
      const cart = instantiate(Order, {
        tokenValue: newToken(),
        channel,
        currencyCode: channel.baseCurrency.code,
        localeCode: locale,
        customer: customer ?? null,
        createdByGuest: !customer,
        billingAddress: customer?.defaultAddress ? changes.insert(copyOf(customer.defaultAddress)) : null,
      });
      changes.insert(cart);
      await changes.flush({ commit: true });
      return cart;
    });
  }

  private unfinishedCart(db: Queryable, context: RequestContext): Promise<Order | undefined> {
    return this.finder.one(db, context, Order, {
      select: ['id'],
      where: (order, sql) => `${order}.customer_id = ${sql.callerId} and ${order}.channel_id = ${sql.channelId}
        and ${order}.state = 'cart' and not ${order}.created_by_guest and ${sql.exists(order, 'items', () => 'true')}`,
      order: { id: 'DESC' },
    });
  }
}
