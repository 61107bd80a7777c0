import { refused } from '#lib/api';
import { merchandiseOf } from '../change/loaded-order.js';
import { type OrderChange, OvertakenError } from '../change/order-change.js';

/** What one unit of a line does to its variant's stock. */
interface Movement {
  readonly onHold: -1 | 0 | 1;
  readonly onHand: -1 | 0 | 1;
}

const HOLD: Movement = { onHold: 1, onHand: 0 };
const SELL: Movement = { onHold: -1, onHand: -1 };
const RELEASE: Movement = { onHold: -1, onHand: 0 };
const RESTOCK: Movement = { onHold: 0, onHand: 1 };

// The rows are locked in the order of their ids, and the conditions are tested on them as they are by then.
const MOVE = `
  with locked as materialized (
    select id from product_variant where id = any($1::bigint[]) and tracked order by id for no key update
  ), moved as (
    update product_variant v
    set on_hold = v.on_hold + line.quantity * $3::int, on_hand = v.on_hand + line.quantity * $4::int,
        version = v.version + 1, updated_at = now()
    from unnest($1::bigint[], $2::int[]) line (id, quantity)
    where v.id = line.id and v.id = any(array(select id from locked))
      and case when $3::int > 0 then v.on_hand::bigint - v.on_hold >= line.quantity
               else ($3::int = 0 or v.on_hold >= line.quantity) and ($4::int >= 0 or v.on_hand >= line.quantity) end
    returning v.id
  )
  select id from locked where id not in (select id from moved)`;

/** Holds, sells or returns the stock of tracked variants, as the order's events ask. */
export async function moveStock(change: OrderChange): Promise<void> {
  const { order } = change;
  for (const { type } of change.events) {
    if (type === 'placed') await move(change, HOLD);
    if (type === 'paid') await move(change, SELL);
    if (type === 'cancelled') await move(change, order.stockSold ? RESTOCK : RELEASE);
    if (type === 'paid' || type === 'cancelled') order.stockSold = type === 'paid';
  }
}

async function move(change: OrderChange, movement: Movement): Promise<void> {
  const quantities = new Map<number, number>();
  for (const item of change.order.items) {
    const { id, available } = merchandiseOf(change, item);
    if (available !== null) quantities.set(id, (quantities.get(id) ?? 0) + item.quantity);
  }
  if (quantities.size === 0) return;
  const values = [[...quantities.keys()], [...quantities.values()], movement.onHold, movement.onHand];
  const short = (await change.tx.query<{ id: number }>(MOVE, values)).at(0);
  if (!short) return;
  // Another buyer was quicker. The next attempt sees that, and says which line is short.
  if (movement === HOLD) throw new OvertakenError();
  const { code } = change.merchandise.get(short.id)!;
  throw refused(`The stock of "${code}" does not cover this order. Correct its "onHand" and "onHold" first.`);
}
