import type { OrderItem } from '../item/order-item.entity.js';
import type { Order } from '../order/order.entity.js';
import type { Refund } from '../refund/refund.entity.js';
import type { Shipment } from '../shipment/shipment.entity.js';
import { countOf } from '../units/runs.js';

const formats = new Map<string, Intl.NumberFormat>();

/** Sylius keeps every currency in hundredths, the yen too. */
function money(cents: number, { currencyCode: currency }: Order): string {
  let format = formats.get(currency);
  if (!format) formats.set(currency, (format = new Intl.NumberFormat('en', { style: 'currency', currency })));
  return format.format(`${cents}e-2` as `${number}`);
}

const nameOf = ({ productName, variantName, variant }: OrderItem): string =>
  [productName ?? variant.code, variantName !== productName && variantName].filter(Boolean).join(', ');

export function confirmationText(order: Order): string {
  const lines = order.items.map((item) => `${item.quantity} x ${nameOf(item)}: ${money(item.subtotal, order)}`);
  const tax = order.taxTotal === 0 ? '' : `, with ${money(order.taxTotal, order)} of tax`;
  return [
    `Thank you for your order ${order.number} at ${order.channel.name}.`,
    '',
    ...lines,
    '',
    `Total after discounts and shipping: ${money(order.total, order)}${tax}`,
    '',
  ].join('\n');
}

export function shipmentText({ number, channel, items }: Order, { id, tracking }: Shipment): string {
  const counts = items.map(({ units }) => countOf(units.runs.filter(({ shipmentId }) => shipmentId === id)));
  const lines = items.flatMap((item, index) => (counts[index] > 0 ? [`${counts[index]} x ${nameOf(item)}\n`] : []));
  const isPart = lines.length > 0 && items.some(({ quantity }, index) => counts[index] < quantity);
  const sent = isPart ? `this part of your order ${number}:\n\n${lines.join('')}` : `your order ${number}.\n`;
  return `${channel.name} has sent ${sent}${tracking ? `\nTracking code: ${tracking}\n` : ''}`;
}

export function refundText(order: Order, { amount, shippingAmount, units }: Refund): string {
  const items = new Map(order.items.map((item) => [item.id, item]));
  return [
    `${order.channel.name} has refunded ${money(amount, order)} of your order ${order.number}.`,
    '',
    ...units.map((line) => `${line.count} x ${nameOf(items.get(line.itemId)!)}: ${money(line.amount, order)}`),
    ...(shippingAmount > 0 ? [`Shipping: ${money(shippingAmount, order)}`] : []),
    '',
  ].join('\n');
}
