import { instantiate, invalid, refused } from '#lib/api';
import { ProductVariant } from '#lib/products';
import type { Limits } from '#lib/settings';
import { merchandiseOf } from '../change/loaded-order.js';
import type { Merchandise } from '../change/merchandise.js';
import { type OrderChange, partWithId } from '../change/order-change.js';
import { reprice } from '../change/reprice.js';
import { OrderItem } from '../item/order-item.entity.js';
import { Units } from '../units/units.js';

/** Why this many of a variant cannot be bought right now. */
export function whyUnavailable({ code, onSale, price, available }: Merchandise, quantity: number): string | undefined {
  if (!onSale || price === null) return `The variant "${code}" is not on sale here.`;
  return available !== null && quantity > available ? `There is not enough of "${code}" in stock.` : undefined;
}

/** The same variant merges into its line. */
export async function addItem(change: OrderChange, code: string, quantity: number, limits: Limits): Promise<void> {
  const { order } = change;
  if (order.state !== 'cart') throw invalid('', 'This order has been placed, so its items cannot change.');
  const variant = [...change.merchandise.values()].find((candidate) => candidate.code === code);
  if (!variant) throw invalid('', `The variant "${code.slice(0, 255)}" is not on sale here.`);
  const item = order.items.find((line) => line.variant.id === variant.id) ?? newItem(change, variant, limits);
  await setQuantity(change, item, item.quantity + quantity, limits);
}

export async function changeQuantity(
  change: OrderChange,
  itemId: string,
  quantity: number,
  limits: Limits,
): Promise<void> {
  await setQuantity(change, partWithId(change.order.items, itemId), quantity, limits);
}

export async function removeItem(change: OrderChange, itemId: string): Promise<void> {
  const { order } = change;
  const removed = partWithId(order.items, itemId);
  // Lines that have lost their price block all repricing, so they could not be removed one by one.
  const leaving = order.items.filter((item) => item === removed || merchandiseOf(change, item).price === null);
  for (const item of leaving) change.changes.remove(item);
  order.items = order.items.filter((item) => !leaving.includes(item));
  await reprice(change);
}

async function setQuantity(change: OrderChange, item: OrderItem, quantity: number, limits: Limits): Promise<void> {
  if (quantity > limits.unitsPerLine) throw invalid('quantity', `A line holds at most ${limits.unitsPerLine} units.`);
  const problem = whyUnavailable(merchandiseOf(change, item), quantity);
  if (problem) throw invalid('', problem);
  item.quantity = quantity;
  await reprice(change);
}

function newItem({ order, changes }: OrderChange, { id, code, productName }: Merchandise, limits: Limits): OrderItem {
  if (order.items.length >= limits.linesPerCart) throw refused(`A cart holds at most ${limits.linesPerCart} lines.`);
  const variant = Object.assign(new ProductVariant(), { id, code });
  const item = changes.insert(instantiate(OrderItem, { order, variant, shownName: productName }));
  item.units = new Units(item);
  order.items.push(item);
  return item;
}
