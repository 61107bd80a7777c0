import type { Order } from '../order/order.entity.js';
import type { Shipment } from '../shipment/shipment.entity.js';

const formats = new Map<string, Intl.NumberFormat>();

/** Sylius keeps every currency in hundredths, the yen too. */
function money(cents: number, { currencyCode: currency }: Order): string {
  let format = formats.get(currency);
  if (!format) formats.set(currency, (format = new Intl.NumberFormat('en', { style: 'currency', currency })));
  return format.format(`${cents}e-2` as `${number}`);
}

export function confirmationText(order: Order): string {
  const lines = order.items.map(({ quantity, productName, variantName, variant, subtotal }) => {
    const name = [productName ?? variant.code, variantName !== productName && variantName].filter(Boolean).join(', ');
    return `${quantity} x ${name}: ${money(subtotal, order)}`;
  });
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

export function shipmentText({ number, channel }: Order, { tracking }: Shipment): string {
  return `${channel.name} has sent your order ${number}.\n${tracking ? `\nTracking code: ${tracking}\n` : ''}`;
}
