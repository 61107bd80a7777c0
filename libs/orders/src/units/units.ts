import { randomUUID } from 'node:crypto';
import type { Adjustment, UnitRun } from '#lib/pricing';
import type { OrderItem } from '../item/order-item.entity.js';
import { OrderItemUnit } from './order-item-unit.js';
import {
  countOf,
  joined,
  type Marks,
  patched,
  type Span,
  repriced,
  resized,
  type Run,
  sliceRuns,
  withAdjustments,
} from './runs.js';
import { placeOf } from './unit-ids.js';

/**
 * The units of one item. It reads like an array, but holds runs: only iterating and `slice` cost more for more units.
 * Its methods are the only way to change a unit.
 */
export class Units implements Iterable<OrderItemUnit> {
  private readonly key: string;

  constructor(
    readonly item: OrderItem,
    private held: readonly Run[] = [],
  ) {
    this.key = item.unitsKey ??= randomUUID();
  }

  /** Replaced, never changed in place. */
  get runs(): readonly Run[] {
    return this.held;
  }

  get length(): number {
    return countOf(this.held);
  }

  /** A negative index counts from the end. */
  at(index: number): OrderItemUnit | undefined {
    const position = index < 0 ? this.length + index : index;
    return this.slice(position, position + 1).at(0);
  }

  slice(start = 0, end = Infinity): OrderItemUnit[] {
    return [...this.unitsOf(sliceRuns(this.held, start, end))];
  }

  [Symbol.iterator](): Iterator<OrderItemUnit> {
    return this.unitsOf(this.held);
  }

  /** The unit that has this id, or an adjustment with it. */
  find(id: string): OrderItemUnit | undefined {
    for (const run of this.held) {
      for (const first of [run, ...run.adjustments]) {
        const place = placeOf(id, first.id, run.count);
        if (place !== undefined) return this.unitOf(run, place);
      }
    }
    return undefined;
  }

  unitOf(run: Run, place: number): OrderItemUnit {
    return OrderItemUnit.of(this.item, run, place);
  }

  /** Drops units from the end, or adds bare ones there. */
  resize(quantity: number): this {
    this.held = joined(resized(this.held, quantity, this.key));
    return this;
  }

  /** Takes over the number of units and their adjustments from pricing, and puts them all in one shipment. */
  reprice(priced: readonly UnitRun[], shipmentId: number | null): this {
    this.held = repriced(this.held, priced, shipmentId, this.key);
    return this;
  }

  /** Adds an adjustment to each of the units from `start` up to `end`. The item's totals are the caller's to update. */
  adjust(adjustment: Adjustment, start = 0, end = Infinity): this {
    return this.change(start, end, (run, position) =>
      withAdjustments(run, [...run.adjustments, adjustment], position, this.key),
    );
  }

  /** Puts the units from `start` up to `end` in a shipment. */
  assign(shipmentId: number | null, start = 0, end = Infinity): this {
    return this.change(start, end, (run) => ({ ...run, shipmentId }));
  }

  /** Marks the units of these spans, or moves them to a shipment. States, stock and totals are the caller's to update. */
  mark(spans: readonly Span[], marks: Marks & { shipmentId?: number | null }): this {
    this.held = patched(this.held, spans, marks);
    return this;
  }

  private change(start: number, end: number, change: (run: Run, position: number) => Run): this {
    if (!(Number.isInteger(start) && start >= 0 && start <= end))
      throw new RangeError(`No units lie from ${start} to ${end}.`);
    let position = start;
    const changed = sliceRuns(this.held, start, end).map((run) => change(run, (position += run.count) - run.count));
    this.held = joined([...sliceRuns(this.held, 0, start), ...changed, ...sliceRuns(this.held, end)]);
    return this;
  }

  private *unitsOf(runs: readonly Run[]): Generator<OrderItemUnit> {
    for (const run of runs) for (let place = 0; place < run.count; place++) yield this.unitOf(run, place);
  }
}
