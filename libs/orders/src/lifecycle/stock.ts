import { refused } from '#lib/api';
import { merchandiseOf } from '../change/loaded-order.js';
import { type OrderChange, OvertakenError } from '../change/order-change.js';
import type { OrderEvent } from '../change/order-events.js';
import type { OrderItem } from '../item/order-item.entity.js';
import type { Order } from '../order/order.entity.js';
import { countOf } from '../units/runs.js';
import { stateOf } from '../units/unit-state.js';
import { inLockOrder } from './lock-rows.js';

/** What units do to their variant's stock. `needed` is how many must be available beforehand. */
type Movement = readonly [onHold: number, onHand: number, needed: number];

const HOLD: Movement = [1, 0, 1];
const SELL: Movement = [-1, -1, 0];
const RELEASE: Movement = [-1, 0, 0];
const RESTOCK: Movement = [0, 1, 0];
const STAY: Movement = [0, 0, 0];

type Move = readonly [item: OrderItem, count: number, each: Movement];

// The conditions are tested on each row as it is once it is locked. One that is no longer tracked stays as it is.
const MOVE = `
  update product_variant v
  set on_hold = v.on_hold + line.hold * v.tracked::int, on_hand = v.on_hand + line.hand * v.tracked::int,
    version = v.version + 1, updated_at = now()
  from unnest($1::bigint[], $2::int[], $3::int[], $4::int[]) line (id, hold, hand, needed)
  where v.id = line.id and v.id = any($1::bigint[]) and (not v.tracked
    or (line.needed = 0 or v.on_hand::bigint - v.on_hold >= line.needed)
      and (line.hold >= 0 or v.on_hold >= -line.hold) and (line.hand >= 0 or v.on_hand >= -line.hand))
  returning v.id`;

/** Holds, sells or returns the stock of tracked variants as the order's events ask, all in one round trip. */
export async function moveStock(change: OrderChange): Promise<void> {
  const byVariant = netMovements(change);
  if (byVariant.size === 0) return;
  const columns = [0, 1, 2].map((index) => [...byVariant.values()].map((movement) => movement[index]));
  const { tx } = change;
  const ids = [...byVariant.keys()];
  const rows = await inLockOrder(tx, 'product_variant', ids, () => tx.query<{ id: number }>(MOVE, [ids, ...columns]));
  const moved = new Set(rows.map(({ id }) => id));
  const short = ids.find((id) => !moved.has(id));
  if (short === undefined) return;
  // Another buyer was quicker. The next attempt sees that, and says which line is short.
  if (byVariant.get(short)![2] > 0) throw new OvertakenError();
  const { code } = change.merchandise.get(short)!;
  throw refused(`The stock of "${code}" does not cover this order. Correct its "onHand" and "onHold" first.`);
}

function netMovements(change: OrderChange): Map<number, Movement> {
  const { order } = change;
  const byVariant = new Map<number, Movement>();
  for (const event of change.events) {
    for (const [item, count, [onHold, onHand, needed]] of movesOf(event, order)) {
      const { id, available } = merchandiseOf(change, item);
      if (available === null || count === 0 || (onHold === 0 && onHand === 0)) continue;
      const sum = byVariant.get(id) ?? STAY;
      byVariant.set(id, [sum[0] + count * onHold, sum[1] + count * onHand, sum[2] + count * needed]);
    }
    if (event.type === 'paid' || event.type === 'cancelled') order.stockSold = event.type === 'paid';
  }
  return byVariant;
}

/** Units that were cancelled or returned on their own have had their move. */
const kept = ({ quantity, units }: OrderItem): number => quantity - countOf(units.runs.filter((run) => run.withdrawn));

function movesOf(event: OrderEvent, order: Order): Move[] {
  const { items, stockSold } = order;
  const comeBack = stockSold ? RESTOCK : RELEASE;
  const stayOut = stockSold ? STAY : SELL;
  const each = (lines: readonly { itemId: number; count: number }[], movement: Movement): Move[] => {
    const byId = new Map(items.map((item) => [item.id, item]));
    return lines.map(({ itemId, count }) => [byId.get(itemId)!, count, movement]);
  };
  switch (event.type) {
    case 'placed':
      return items.map((item) => [item, item.quantity, HOLD]);
    case 'paid':
      return items.map((item) => [item, kept(item), SELL]);
    case 'cancelled':
      return items.flatMap((item): Move[] => {
        const sent = countOf(item.units.runs.filter((run) => stateOf(run, order) === 'shipped'));
        return [
          [item, kept(item) - sent, comeBack],
          [item, sent, stayOut],
        ];
      });
    case 'units_cancelled':
      return each(event.units, comeBack);
    case 'units_returned':
      // Cancelling the order has sold what had been sent.
      if (order.state === 'cancelled') return each(event.units, event.restocked ? RESTOCK : STAY);
      return each(event.units, event.restocked ? comeBack : stayOut);
    default:
      return [];
  }
}
