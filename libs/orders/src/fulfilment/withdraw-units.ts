import { refused } from '#lib/api';
import type { OrderChange } from '../change/order-change.js';
import { recordHistory } from '../history/record-history.js';
import { amountDue, waiveWithdrawnUnits } from '../lifecycle/amount-due.js';
import { resolveShipping } from '../lifecycle/resolve-states.js';
import { cancelOrder, movePayment } from '../lifecycle/transitions.js';
import { shipmentStates } from '../order/order-states.js';
import { chooseSomeUnits, type Eligibility } from '../units/choose-units.js';
import { describeLots, lotsOf, markLots } from '../units/lots.js';
import type { UnitChoice } from '../units/unit-choice.js';
import type { UnitState } from '../units/unit-state.js';

/** Units that have been refunded already are the ones that the buyer is not to have. */
const inState = (described: UnitState): Eligibility => ({
  described,
  accepts: ({ state }) => state === described,
  rank: ({ settlement }) => (settlement ? 0 : 1),
});

/** A shipment that is left empty is cancelled, and so is an order of which no unit is left. */
export async function cancelUnits(change: OrderChange, choice: UnitChoice, note?: string): Promise<void> {
  const { order, events } = change;
  if (order.state !== 'new') throw refused(`The order is in state "${order.state}", so it has no units to cancel.`);
  const chosen = chooseSomeUnits(lotsOf(order), choice, inState('unshipped'));
  const units = describeLots(chosen);
  markLots(chosen, { withdrawn: 'cancelled', shipmentId: null });
  events.push({ type: 'units_cancelled', units });
  recordHistory(change, 'units_cancelled', { units, note });

  const lots = lotsOf(order);
  if (lots.every(({ state }) => state === 'cancelled')) return cancelOrder(change);
  const [before, after] = [chosen, lots].map((each) => new Set(each.map(({ shipmentId }) => shipmentId)));
  for (const shipment of order.shipments) {
    if (before.has(shipment.id) && !after.has(shipment.id)) shipmentStates.attempt(shipment, 'cancel');
  }
  await lowerPayment(change);
  resolveShipping(change);
}

export async function returnUnits(
  change: OrderChange,
  choice: UnitChoice,
  restocked: boolean,
  note?: string,
): Promise<void> {
  const chosen = chooseSomeUnits(lotsOf(change.order), choice, inState('shipped'));
  const units = describeLots(chosen);
  markLots(chosen, { withdrawn: 'returned' });
  change.events.push({ type: 'units_returned', units, restocked });
  recordHistory(change, 'units_returned', { units, restocked, note });
  await lowerPayment(change);
}

const UNDER_WAY = `select from payment_request where payment_id = $1 and state in ('new', 'processing') limit 1`;

/**
 * A gateway that has been told an amount may yet collect it, so a payment that is under way stays as it is. Its units
 * are refundable if it completes, and waived if it fails.
 */
async function lowerPayment(change: OrderChange): Promise<void> {
  const { order, tx } = change;
  const payment = order.payments.findLast(({ state }) => state === 'new');
  if (!payment || order.paymentState !== 'awaiting_payment') return;
  if ((await tx.query(UNDER_WAY, [payment.id])).length > 0) return;
  waiveWithdrawnUnits(order);
  if (amountDue(order) === 0) movePayment(change, payment, 'cancel');
  else payment.amount = amountDue(order);
}
