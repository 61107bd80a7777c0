import { adjustmentsTotal, type Cents, unitTotal } from '#lib/pricing';
import type { OrderItem } from '../item/order-item.entity.js';
import type { Order } from '../order/order.entity.js';
import type { LineUnits } from './line-units.js';
import { countOf, type Run, type Settlement, type Span } from './runs.js';
import { shiftId } from './unit-ids.js';
import { settlementOf, stateOf, STATES, type UnitState } from './unit-state.js';

/** Consecutive units of a placed order that stand alike. */
export interface Lot extends Span {
  readonly item: OrderItem;
  /** Of the first unit. */
  readonly id: string;
  readonly shipmentId: number | null;
  readonly state: UnitState;
  readonly settlement: Settlement | null;
  /** What the units of the line cost together, up to a position within this lot. */
  readonly costUpTo: (position: number) => Cents;
}

/** The paths to load of an order, for its lots. */
export const LOTS = [
  ...STATES,
  ...['total', 'shipments.adjustmentsData'],
  ...['unitPrice', 'total', 'unitsData', 'unitsKey', 'variant.code'].map((path) => `items.${path}`),
];

export const sumOf = <T>(rows: readonly T[], figure: (row: T) => number): number =>
  rows.reduce((sum, row) => sum + figure(row), 0);

export const costOf = (lots: readonly Lot[]): Cents =>
  sumOf(lots, ({ start, count, costUpTo }) => costUpTo(start + count) - costUpTo(start));

/** After its discounts and with its tax. */
export function shippingCostOf({ shipments, total }: Order): Cents {
  const charged = sumOf(shipments, ({ adjustmentsData }) => adjustmentsTotal(adjustmentsData));
  return Math.min(Math.max(charged, 0), total);
}

/** The `count` units of a lot from position `start` of its line on. */
export const partOfLot = (lot: Lot, start: number, count: number): Lot => ({
  ...lot,
  id: shiftId(lot.id, start - lot.start),
  start,
  count,
});

/**
 * All units of an order, line by line. A unit costs its price with its own adjustments. What the order or a line has
 * of its own is shared out in proportion, so the units and shipping always add up to the order's total.
 */
export function lotsOf(order: Order): Lot[] {
  const shares = sharing(order.total - shippingCostOf(order), order.items, ({ total }) => total);
  return order.items.flatMap((item, index) => lotsOfLine(order, item, shares[index](1) - shares[index](0)));
}

function lotsOfLine(order: Order, item: OrderItem, cost: Cents): Lot[] {
  const { runs } = item.units;
  const shares = sharing(
    cost,
    runs,
    (run) => unitTotal(item.unitPrice, run),
    ({ count }: Run) => count,
  );
  let position = 0;
  return runs.map((run, index) => {
    const { id, count, shipmentId } = run;
    const start = (position += count) - count;
    const [state, settlement] = [stateOf(run, order), settlementOf(run.settlement, order)];
    return { item, id, start, count, shipmentId, state, settlement, costUpTo: (end) => shares[index](end - start) };
  });
}

/**
 * Shares `amount` among the members of groups by weight, or evenly if nothing has any. For each group it gives the
 * running total after so many of its members. Only running totals are rounded, so no cent is lost between the parts.
 */
function sharing<T>(
  amount: Cents,
  groups: readonly T[],
  weightOf: (group: T) => number,
  sizeOf: (group: T) => number = () => 1,
): ((members: number) => Cents)[] {
  const weigh = groups.some((group) => weightOf(group) > 0) ? weightOf : (): number => 1;
  const whole = BigInt(sumOf(groups, (group) => weigh(group) * sizeOf(group)));
  let soFar = 0;
  return groups.map((group) => {
    const [before, weight] = [soFar, weigh(group)];
    soFar += weight * sizeOf(group);
    return (members) => Number((BigInt(amount) * BigInt(before + members * weight)) / whole);
  });
}

export function byLine(lots: readonly Lot[]): Map<OrderItem, Lot[]> {
  const lines = new Map<OrderItem, Lot[]>();
  for (const lot of lots) (lines.get(lot.item) ?? lines.set(lot.item, []).get(lot.item)!).push(lot);
  return lines;
}

export function markLots(lots: readonly Lot[], marks: Parameters<OrderItem['units']['mark']>[1]): void {
  for (const [item, spans] of byLine(lots)) item.units.mark(spans, marks);
}

export const describeLots = (lots: readonly Lot[]): LineUnits[] =>
  [...byLine(lots)].map(([item, own]) => ({
    itemId: item.id,
    variantCode: item.variant.code,
    count: countOf(own),
    amount: costOf(own),
    spans: own.map(({ id, start, count }) => ({ id, start, count })),
  }));
