import { Param } from '@nestjs/common';
import {
  Ctx,
  dateFilter,
  Operation,
  orderFilter,
  rangeFilter,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { orderWithToken } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { cancelOrder } from '../lifecycle/transitions.js';
import { orderDates } from './order-groups.js';
import { Order } from './order.entity.js';

const filters = [
  searchFilter('sylius_api.search_filter.admin.order', {
    'channel.code': 'exact',
    currencyCode: 'exact',
    'customer.id': 'exact',
    'items.productName': 'exact',
    'shipments.method.code': 'exact',
    'items.variant.translations.name': 'exact',
  }),
  dateFilter('sylius_api.date_filter.admin.order', ['checkoutCompletedAt']),
  rangeFilter('sylius_api.range_filter.admin.order', ['total']),
  orderFilter('sylius_api.order_filter.admin.order', ['number']),
  searchFilter('cartwright_api.search_filter.admin.order', {
    number: 'partial',
    state: 'exact',
    paymentState: 'exact',
    shippingState: 'exact',
  }),
  { type: 'group', whitelist: orderDates },
];

@ResourceController('admin', Order)
@Operation.list('/orders', { filters, order: { number: 'DESC' } })
@Operation.get('/orders/{tokenValue}')
export class AdminOrderController {
  constructor(private readonly orders: Orders) {}

  @Operation.patch('/orders/{tokenValue}/cancel', {
    name: 'sylius_api_admin_order_patch_cancel',
    summary: 'Cancels an order, and returns its stock.',
  })
  cancel(@Ctx() context: RequestContext, @Param('tokenValue') token: string): Promise<Order> {
    return this.orders.change(context, orderWithToken(token), (change) => {
      cancelOrder(change);
      return change.order;
    });
  }
}
