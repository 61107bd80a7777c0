import { instantiate, invalid, refused } from '#lib/api';
import type { OrderChange } from '../change/order-change.js';
import { recordHistory } from '../history/record-history.js';
import { ship } from '../lifecycle/transitions.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { chooseSomeUnits } from '../units/choose-units.js';
import { describeLots, type Lot, lotsOf, markLots } from '../units/lots.js';
import { countOf } from '../units/runs.js';
import type { UnitChoice } from '../units/unit-choice.js';

/** Moves the chosen units to a new shipment. The charge stays with the old one, since the buyer pays it once. */
export async function splitShipment(change: OrderChange, from: Shipment, choice: UnitChoice): Promise<Shipment> {
  const { chosen, isAll } = chooseFrom(change, from, choice);
  if (isAll) throw invalid('units', 'Leave at least one unit in the shipment.');
  const shipment = await splitOff(change, from, chosen);
  recordHistory(change, 'shipment_split', { shipmentId: shipment.id, units: describeLots(chosen) });
  return shipment;
}

/** Sends the chosen units: in a shipment of their own, unless they are all that this one holds. */
export async function shipUnits(
  change: OrderChange,
  from: Shipment,
  choice: UnitChoice,
  tracking: string | null,
): Promise<Shipment> {
  const { chosen, isAll } = chooseFrom(change, from, choice);
  const shipment = isAll ? from : await splitOff(change, from, chosen);
  ship(change, shipment, tracking);
  return shipment;
}

function chooseFrom(
  { order }: OrderChange,
  { id, state }: Shipment,
  choice: UnitChoice,
): { chosen: Lot[]; isAll: boolean } {
  if (state !== 'ready')
    throw refused(`The shipment is in state "${state}", and its units move only while it is "ready".`);
  const lots = lotsOf(order);
  const accepts = (lot: Lot): boolean => lot.shipmentId === id && lot.state === 'unshipped';
  const chosen = chooseSomeUnits(lots, choice, {
    described: 'waiting in this shipment',
    accepts,
    rank: ({ settlement }) => (settlement ? 1 : 0),
  });
  return { chosen, isAll: countOf(chosen) === countOf(lots.filter(accepts)) };
}

async function splitOff({ order, changes }: OrderChange, { method }: Shipment, lots: Lot[]): Promise<Shipment> {
  const shipment = changes.insert(instantiate(Shipment, { order, method, state: 'ready' }));
  await changes.assignIds();
  order.shipments.push(shipment);
  markLots(lots, { shipmentId: shipment.id });
  return shipment;
}
