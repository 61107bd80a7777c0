import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { DataSource, type EntitySubscriberInterface, type InsertEvent, type UpdateEvent } from 'typeorm';
import { HELD_UNITS, OrderItem } from '../item/order-item.entity.js';
import type { Run } from './runs.js';
import { lacksIds, type RunData, toData, toRuns } from './units-data.js';
import { Units } from './units.js';

/** An item, or the plain object that `insert`, `update`, `upsert` or `save` was given for one. */
type Subject = Partial<OrderItem>;

/** The only code that turns units into `units_data` and back. */
@Injectable()
export class UnitsSubscriber implements EntitySubscriberInterface<OrderItem> {
  /** The runs that each item's `unitsData` stands for. */
  private readonly stored = new WeakMap<Subject, readonly Run[]>();

  /** A save reads the column several times. */
  private readonly converted = new WeakMap<readonly Run[], RunData[]>();

  constructor(dataSource: DataSource) {
    dataSource.subscribers.push(this);
    // TypeORM compares and copies columns before it calls any hook. Unless the column shows a change to units alone,
    // `save`, `create` and `upsert` drop that change without a word.
    const column = dataSource.getMetadata(OrderItem).findColumnWithPropertyName('unitsData')!;
    column.getEntityValue = (item?: Subject) => item && this.dataOf(item);
  }

  listenTo(): typeof OrderItem {
    return OrderItem;
  }

  afterLoad(item: OrderItem): void {
    item[HELD_UNITS] = this.rehydrate;
  }

  beforeInsert({ entity }: InsertEvent<OrderItem>): void {
    if (!entity) return;
    entity.unitsKey ??= this.unitsOf(entity)?.item.unitsKey ?? randomUUID();
    this.write(entity);
  }

  beforeUpdate({ entity }: UpdateEvent<OrderItem>): void {
    if (entity) this.write(entity);
  }

  private readonly rehydrate = (item: OrderItem): Units => {
    const { unitsData, unitsKey } = item as Subject;
    if (!unitsData || !unitsKey) throw new Error('To read the units of an item, load its "unitsData" and "unitsKey".');
    const units = new Units(item, toRuns(unitsData, unitsKey));
    if (!lacksIds(unitsData)) this.stored.set(item, units.runs);
    return units;
  };

  private write(item: Subject): void {
    const units = this.unitsOf(item) ?? this.unitsWithoutIds(item);
    if (units && this.stored.get(item) !== units.runs) {
      item.unitsData = this.convert(units.runs);
      this.stored.set(item, units.runs);
    }
    if (item instanceof OrderItem) item[HELD_UNITS] ??= this.rehydrate;
    // `update` refuses a key that is no column.
    else if (units) Object.defineProperty(item, 'units', { value: units, enumerable: false, writable: true });
  }

  private dataOf(item: Subject): readonly RunData[] | undefined {
    const units = this.unitsOf(item);
    return units && this.stored.get(item) !== units.runs ? this.convert(units.runs) : item.unitsData;
  }

  private convert(runs: readonly Run[]): RunData[] {
    let data = this.converted.get(runs);
    if (!data) this.converted.set(runs, (data = toData(runs)));
    return data;
  }

  /** Undefined while nobody has touched them. */
  private unitsOf(item: Subject): Units | undefined {
    const held: unknown = item instanceof OrderItem ? item[HELD_UNITS] : item.units;
    if (held === undefined || held === this.rehydrate) return undefined;
    if (held instanceof Units) return held;
    throw new TypeError('"units" takes a Units, such as new Units(item).resize(3). For plain JSON, set "unitsData".');
  }

  /** An update that does not know the item's key cannot issue ids; the next load does. */
  private unitsWithoutIds(item: Subject): Units | undefined {
    if (!item.unitsData || !lacksIds(item.unitsData) || !item.unitsKey) return undefined;
    return new Units(item as OrderItem, toRuns(item.unitsData, item.unitsKey));
  }
}
