import type { OrderItem } from '../item/order-item.entity.js';
import type { Shipment } from '../shipment/shipment.entity.js';
import type { Listing } from './listing.js';
import type { OrderItemUnit } from './order-item-unit.js';
import type { Run } from './runs.js';

/** The paths to load for an item's units. */
export const UNITS = ['unitsData', 'unitsKey'];
export const SHIPMENT_UNITS = UNITS.map((path) => `order.items.${path}`);

const unitsIn = ({ units }: OrderItem, runs: readonly Run[]): Listing<OrderItemUnit> =>
  runs.map((run) => ({ length: run.count, at: (place) => units.unitOf(run, place) }));

export const itemUnits = (item: OrderItem): Listing<OrderItemUnit> => unitsIn(item, item.units.runs);

export const shipmentUnits = ({ id, order }: Shipment): Listing<OrderItemUnit> =>
  order.items.flatMap((item) =>
    unitsIn(
      item,
      item.units.runs.filter(({ shipmentId }) => shipmentId === id),
    ),
  );
