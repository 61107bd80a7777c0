import { applyDecorators } from '@nestjs/common';
import { Expose } from 'class-transformer';
import { Field, type FieldOptions, groupsOf, Resource } from '#lib/api';
import { type LineCount, lineCountsSchema } from '../units/line-units.js';
import { type Actor, ACTOR_TYPES, HISTORY_TYPES } from './history-data.js';

const Shown = (options: FieldOptions): PropertyDecorator =>
  applyDecorators(Field(options), Expose({ groups: groupsOf('order_history_entry').admin.index }));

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
