import type { Adjustment } from '#lib/pricing';
import type { OrderItem } from '../item/order-item.entity.js';
import type { Order } from '../order/order.entity.js';
import type { Shipment } from '../shipment/shipment.entity.js';
import type { Listing } from '../units/listing.js';
import type { OrderItemUnit } from '../units/order-item-unit.js';
import { shiftId } from '../units/unit-ids.js';
import type { OrderAdjustment } from './order-adjustment.js';
import { ownAdjustmentId, type Owner } from './own-adjustments.js';

// Each listing is of one type of adjustment or, without `type`, of all.

type Adjustments = Listing<OrderAdjustment>;

const ofType = <A extends { type: string }>(adjustments: readonly A[], type?: string): readonly A[] =>
  type === undefined ? adjustments : adjustments.filter((adjustment) => adjustment.type === type);

const listed = (rows: readonly OrderAdjustment[]): Adjustments => [{ length: rows.length, at: (index) => rows[index] }];

function own(
  owner: Owner,
  { id, adjustmentsData }: { id: number; adjustmentsData: readonly Adjustment[] },
  links: Partial<OrderAdjustment>,
  type?: string,
): Adjustments {
  const rows = adjustmentsData.map((adjustment, index) => ({
    ...adjustment,
    ...links,
    id: ownAdjustmentId(owner, id, index),
  }));
  return listed(ofType(rows, type));
}

export const unitAdjustments = (unit: OrderItemUnit): Adjustments =>
  listed(unit.adjustments.map((adjustment) => ({ ...adjustment, orderItemUnit: unit })));

export const itemsOwnAdjustments = (item: OrderItem, type?: string): Adjustments =>
  own('orderItem', item, { orderItem: item }, type);

/** The item's own, then those of its units. */
export function itemAdjustments(item: OrderItem, type?: string): Adjustments {
  const ofUnits = item.units.runs.map((run) => {
    const each = ofType(run.adjustments, type);
    const at = (index: number): OrderAdjustment => {
      const [place, adjustment] = [Math.floor(index / each.length), each[index % each.length]];
      return { ...adjustment, id: shiftId(adjustment.id, place), orderItemUnit: item.units.unitOf(run, place) };
    };
    return { length: run.count * each.length, at };
  });
  return [...itemsOwnAdjustments(item, type), ...ofUnits];
}

/** They count as its order's too. */
export const shipmentAdjustments = (shipment: Shipment, type?: string): Adjustments =>
  own('shipment', shipment, { shipment, order: shipment.order }, type);

export const ordersOwnAdjustments = (order: Order, type?: string): Adjustments => own('order', order, { order }, type);

/** Those of its shipments, its own, then those of each item. */
export const orderAdjustments = (order: Order, type?: string): Adjustments => [
  ...order.shipments.flatMap((shipment) => shipmentAdjustments(shipment, type)),
  ...ordersOwnAdjustments(order, type),
  ...order.items.flatMap((item) => itemAdjustments(item, type)),
];
