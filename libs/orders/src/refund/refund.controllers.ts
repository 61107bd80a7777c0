import { Body, Param } from '@nestjs/common';
import {
  Ctx,
  INTEGER,
  notFound,
  objectOf,
  Operation,
  parseInteger,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { Database } from '#lib/platform';
import { partWithId } from '../change/order-change.js';
import { OrderStore } from '../change/order-store.js';
import { orderOfPayment } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { underOrder } from '../order/order-groups.js';
import { lineUnitsSchema } from '../units/line-units.js';
import { readChoice } from '../units/unit-choice.js';
import { AddRefund, QuoteRefund } from './refund-commands.js';
import { quoteRefund, type RefundQuote } from './refund-quote.js';
import { completeRefund, failRefund } from './refund-steps.js';
import { Refund } from './refund.entity.js';
import { Refunds } from './refunds.js';

@ResourceController('shop', Refund, { defaults: { uriVariables: underOrder } })
@Operation.list('/orders/{tokenValue}/refunds', { name: 'cartwright_api_shop_order_refund_get_collection' })
@Operation.get('/orders/{tokenValue}/refunds/{id}', { name: 'cartwright_api_shop_order_refund_get' })
export class ShopRefundController {}

const filters = [
  searchFilter('cartwright_api.search_filter.admin.refund', { state: 'exact', 'order.channel.code': 'exact' }),
];

// A refund starts below its payment, so that a role needs the same permission as for refunding the payment whole.
@ResourceController('admin', Refund)
@Operation.list('/refunds', {
  name: 'cartwright_api_admin_refund_get_collection',
  filters,
  order: { createdAt: 'DESC' },
})
@Operation.list('/orders/{tokenValue}/refunds', {
  name: 'cartwright_api_admin_order_refund_get_collection',
  uriVariables: underOrder,
})
@Operation.get('/refunds/{id}', { name: 'cartwright_api_admin_refund_get' })
export class AdminRefundController {
  constructor(
    private readonly database: Database,
    private readonly orders: Orders,
    private readonly refunds: Refunds,
    private readonly store: OrderStore,
  ) {}

  @Operation.post('/payments/{id}/refunds', {
    name: 'cartwright_api_admin_payment_refund_post',
    summary: 'Gives back what units have cost, and optionally the shipping.',
  })
  add(@Ctx() context: RequestContext, @Param('id') id: string, @Body() input: AddRefund): Promise<Refund> {
    const { units = [], shipping = false, manual = false, note = null } = input;
    const choice = readChoice(units);
    return this.orders.change(context, orderOfPayment(id), (change) => {
      const payment = partWithId(change.order.payments, id);
      const quote = quoteRefund(change.order, payment, choice, shipping);
      return this.refunds.start(change, payment, { ...quote, note }, manual);
    });
  }

  @Operation.post('/payments/{id}/refund-quote', {
    name: 'cartwright_api_admin_payment_post_refund_quote',
    summary: 'Says what a refund would come to, and changes nothing.',
    status: 200,
    groups: [],
    returns: objectOf({ amount: INTEGER, shippingAmount: INTEGER, units: lineUnitsSchema }),
  })
  async quote(
    @Ctx() context: RequestContext,
    @Param('id') id: string,
    @Body() input: QuoteRefund,
  ): Promise<RefundQuote> {
    const { units = [], shipping = false } = input;
    const choice = readChoice(units);
    const loaded = await this.store.read(this.database, context, orderOfPayment(id));
    if (!loaded) throw notFound();
    return quoteRefund(loaded.order, partWithId(loaded.order.payments, id), choice, shipping);
  }

  @Operation.patch('/refunds/{id}/complete', {
    name: 'cartwright_api_admin_refund_patch_complete',
    summary: 'Marks a pending refund as paid out.',
  })
  complete(@Ctx() context: RequestContext, @Param('id') id: string): Promise<Refund> {
    return this.refunds.decide(context, parseInteger(id), completeRefund);
  }

  @Operation.patch('/refunds/{id}/fail', {
    name: 'cartwright_api_admin_refund_patch_fail',
    summary: 'Marks a refund as not paid out, which frees its units.',
  })
  fail(@Ctx() context: RequestContext, @Param('id') id: string): Promise<Refund> {
    return this.refunds.decide(context, parseInteger(id), failRefund);
  }
}
