import { Param } from '@nestjs/common';
import { Expose } from 'class-transformer';
import {
  Ctx,
  Field,
  type FieldOptions,
  groupsOf,
  notFound,
  Operation,
  type Page,
  type RequestContext,
  Resource,
  ResourceController,
} from '#lib/api';
import { Order } from '../order/order.entity.js';
import { type LineCount, lineCountsSchema } from '../units/line-units.js';
import { pageOf } from '../units/listing.js';
import { UnitFinder } from '../units/unit-finder.js';
import { type Actor, ACTOR_TYPES, HISTORY_TYPES } from './history-data.js';

const Shown =
  (options: FieldOptions): PropertyDecorator =>
  (prototype, property) => {
    Field(options)(prototype, property);
    Expose({ groups: groupsOf('order_history_entry').admin.index })(prototype, property);
  };

const actor = {
  type: 'object',
  required: ['type'],
  properties: { type: { type: 'string', enum: ACTOR_TYPES }, id: { type: 'integer' }, name: { type: 'string' } },
};

/** One thing that somebody did to an order. It has no table. */
@Resource()
export class OrderHistoryEntry {
  @Shown({ type: 'string', schema: { enum: HISTORY_TYPES } })
  type!: string;

  @Shown({ type: 'datetime' })
  at!: Date;

  @Shown({ type: 'json', schema: actor })
  actor!: Actor;

  @Shown({ type: 'integer', optional: true })
  amount?: number;

  @Shown({ type: 'integer', optional: true })
  paymentId?: number;

  @Shown({ type: 'integer', optional: true })
  shipmentId?: number;

  @Shown({ type: 'string', optional: true })
  refundHash?: string;

  @Shown({ type: 'json', optional: true, schema: lineCountsSchema })
  units?: readonly LineCount[];

  @Shown({ type: 'boolean', optional: true })
  restocked?: boolean;

  @Shown({ type: 'string', optional: true })
  note?: string;
}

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
