import { isDeepStrictEqual } from 'node:util';
import { readHistory } from '../change/customer-history.js';
import { type OrderChange, OvertakenError } from '../change/order-change.js';
import { recordHistory } from '../history/record-history.js';
import {
  checkoutStates,
  orderPaymentStates,
  orderShippingStates,
  orderStates,
  paymentStates,
  shipmentStates,
} from '../order/order-states.js';
import { resolvePayment, resolveShipping } from './resolve-states.js';

const NUMBER_DIGITS = 9;

/** Turns a cart into an order. From here on its figures never move. */
export async function placeOrder(change: OrderChange): Promise<void> {
  const { order } = change;
  await confirmHistory(change);
  checkoutStates.apply(order, 'complete');
  orderStates.apply(order, 'create');
  orderShippingStates.apply(order, 'request_shipping');
  orderPaymentStates.apply(order, 'request_payment');
  for (const payment of order.payments) paymentStates.attempt(payment, 'create');
  for (const shipment of order.shipments) shipmentStates.attempt(shipment, 'create');
  order.checkoutCompletedAt = new Date();
  await numberAndName(change);
  change.events.push({ type: 'placed' });
  recordHistory(change, 'placed', { amount: order.total });
  resolvePayment(change);
  resolveShipping(change);
}

/** Where the price depends on what the customer has ordered before, their orders are placed one at a time. */
async function confirmHistory(change: OrderChange): Promise<void> {
  const { order, tx } = change;
  const countsOrders = order.promotions.some(({ rules }) => rules.some(({ type }) => type === 'nth_order'));
  if (!countsOrders && order.promotionCoupon?.perCustomerUsageLimit == null) return;
  await tx.query('select from customer where id = $1 for no key update', [order.customer!.id]);
  if (!isDeepStrictEqual(await readHistory(change), change.history)) throw new OvertakenError();
}

const nameIn = (table: string, id: string): string => `(select name from ${table} where translatable_id = ${id}
  order by locale = $2 desc, locale = $3 desc, id limit 1)`;

const NUMBER_AND_NAMES = `select nextval('order_number') as number, to_json(array(
  select json_build_array(v.id, ${nameIn('product_translation', 'v.product_id')}, ${nameIn('product_variant_translation', 'v.id')})
  from product_variant v where v.id = any($1::bigint[]))) as names`;

/** Takes the next number, and freezes the names of what was bought in the order's locale. */
async function numberAndName({ order, tx }: OrderChange): Promise<void> {
  type Names = [variantId: number, product: string | null, variant: string | null];
  const [{ number, names }] = await tx.query<{ number: number; names: Names[] }>(NUMBER_AND_NAMES, [
    order.items.map(({ variant }) => variant.id),
    order.localeCode,
    order.channel.defaultLocale.code,
  ]);
  order.number = String(number).padStart(NUMBER_DIGITS, '0');
  const byVariant = new Map(names.map((row) => [row[0], row]));
  for (const item of order.items) {
    [, item.productName, item.variantName] = byVariant.get(item.variant.id)!;
    item.shownName = item.productName;
  }
}
