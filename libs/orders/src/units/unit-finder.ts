import { Injectable } from '@nestjs/common';
import { all, type Class, equalsText, Finder, type RequestContext, type RowSql } from '#lib/api';
import { Database } from '#lib/platform';
import { OrderItem } from '../item/order-item.entity.js';
import type { OrderItemUnit } from './order-item-unit.js';
import { isShiftable, prefixOf } from './unit-ids.js';
import { UNITS } from './unit-listings.js';

/** Loads what holds units and adjustments, as far as the caller may see it, in one statement. */
@Injectable()
export class UnitFinder {
  constructor(
    private readonly database: Database,
    private readonly finder: Finder,
  ) {}

  /** The row whose property paths have these values from a URL. */
  owner<T extends object>(
    context: RequestContext,
    target: Class<T>,
    values: Record<string, string>,
    select: string[],
  ): Promise<T | undefined> {
    const where: RowSql = (row, sql) =>
      all([...Object.entries(values).map(([path, text]) => equalsText(row, path, () => text, sql)), sql.visible(row)]);
    return this.finder.one(this.database, context, target, { select, where });
  }

  /** The unit that has this id, or an adjustment with it. */
  async unit(context: RequestContext, id: string): Promise<OrderItemUnit | undefined> {
    const [low, high] = ['0', 'f'].map((digit) => (isShiftable(id) ? prefixOf(id) + digit.repeat(12) : null));
    const where: RowSql = (item, sql) => {
      const issued = `select id from order_item where units_key between ${sql.bind(low, 'uuid')} and ${sql.bind(high, 'uuid')}`;
      // No index leads to an id that somebody else has stored. This scan runs only when the first search finds nothing.
      const text = sql.bind(`"${isShiftable(id) ? prefixOf(id) : `${id}"`}`, 'text');
      const foreign = `select id from order_item where strpos(units_data::text, ${text}) > 0`;
      return `${item}.id = any(coalesce(nullif(array(${issued}), '{}'), array(${foreign}))) and ${sql.visible(item)}`;
    };
    const items = await this.finder.all(this.database, context, OrderItem, {
      select: [...UNITS, 'variant.code'],
      where,
    });
    return items.map(({ units }) => units.find(id)).find(Boolean);
  }
}
