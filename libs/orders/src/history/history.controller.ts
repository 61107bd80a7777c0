import { Param } from '@nestjs/common';
import { Ctx, notFound, Operation, type Page, type RequestContext, ResourceController } from '#lib/api';
import { Order } from '../order/order.entity.js';
import { pageOf } from '../units/listing.js';
import { UnitFinder } from '../units/unit-finder.js';
import { OrderHistoryEntry } from './order-history-entry.js';

@ResourceController('admin', OrderHistoryEntry)
export class OrderHistoryController {
  constructor(private readonly finder: UnitFinder) {}

  @Operation.list('/orders/{tokenValue}/history', {
    name: 'cartwright_api_admin_order_history_get_collection',
    summary: 'Lists who did what to an order, oldest first.',
    pagination: false,
  })
  async list(
    @Ctx() context: RequestContext,
    @Param('tokenValue') tokenValue: string,
  ): Promise<Page<OrderHistoryEntry>> {
    const order = await this.finder.owner(context, Order, { tokenValue }, ['historyData']);
    if (!order) throw notFound();
    const entries = order.historyData;
    const at = (index: number): OrderHistoryEntry => ({ ...entries[index], at: new Date(entries[index].at) });
    return pageOf([{ length: entries.length, at }], context);
  }
}
