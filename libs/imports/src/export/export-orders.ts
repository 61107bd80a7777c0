import type { Writable } from 'node:stream';
import type { Finder } from '#lib/api';
import { Order, type OrderItem } from '#lib/orders';
import type { Queryable } from '#lib/platform';
import { channelNamed } from '../store/destination.js';
import { everyRow } from './every-row.js';
import { type Cell, type Cells, decimalOf, writeCsv } from './write-csv.js';

type Columns<Source> = Readonly<Record<string, (source: Source) => Cell>>;

const SELECT = [
  ...['number', 'checkoutCompletedAt', 'channel.code', 'state', 'paymentState', 'shippingState', 'currencyCode'],
  ...['customer.email', 'billingAddress.*', 'shippingAddress.*', 'promotionCoupon.code', 'notes'],
  ...['itemsTotal', 'orderPromotionTotal', 'shippingTotal', 'taxTotal', 'total', 'refundedTotal'],
  ...['productName', 'variantName', 'variant.code', 'quantity', 'unitPrice', 'total'].map((path) => `items.${path}`),
];

const address = (kind: string, property: 'billingAddress' | 'shippingAddress'): Columns<Order> => ({
  [`${kind} First Name`]: (order) => order[property]?.firstName,
  [`${kind} Last Name`]: (order) => order[property]?.lastName,
  [`${kind} Company`]: (order) => order[property]?.company,
  [`${kind} Street`]: (order) => order[property]?.street,
  [`${kind} City`]: (order) => order[property]?.city,
  [`${kind} Postcode`]: (order) => order[property]?.postcode,
  [`${kind} Province`]: (order) => order[property]?.provinceCode ?? order[property]?.provinceName,
  [`${kind} Country`]: (order) => order[property]?.countryCode,
  [`${kind} Phone`]: (order) => order[property]?.phoneNumber,
});

const ON_EVERY_LINE: Columns<Order> = {
  Number: (order) => order.number,
  'Placed At': (order) => order.checkoutCompletedAt?.toISOString(),
  Channel: (order) => order.channel.code,
  State: (order) => order.state,
  'Payment State': (order) => order.paymentState,
  'Shipping State': (order) => order.shippingState,
  Email: (order) => order.customer?.email,
  Currency: (order) => order.currencyCode,
};

const OF_THE_LINE: Columns<OrderItem> = {
  'Variant Code': (item) => item.variant.code,
  Product: (item) => item.productName,
  Variant: (item) => item.variantName,
  Quantity: (item) => item.quantity,
  'Unit Price': (item) => decimalOf(item.unitPrice),
  'Line Total': (item) => decimalOf(item.total),
};

/** Only on an order's first line, so that a column's sum counts each order once. */
const ON_THE_FIRST_LINE: Columns<Order> = {
  'Items Total': (order) => decimalOf(order.itemsTotal),
  'Promotion Total': (order) => decimalOf(order.orderPromotionTotal),
  'Shipping Total': (order) => decimalOf(order.shippingTotal),
  'Tax Total': (order) => decimalOf(order.taxTotal),
  Total: (order) => decimalOf(order.total),
  'Refunded Total': (order) => decimalOf(order.refundedTotal),
  Coupon: (order) => order.promotionCoupon?.code,
  ...address('Billing', 'billingAddress'),
  ...address('Shipping', 'shippingAddress'),
  Notes: (order) => order.notes,
};

const cellsOf = <Source>(columns: Columns<Source>, source: Source | undefined): Cells<string> =>
  source ? Object.fromEntries(Object.entries(columns).map(([heading, read]) => [heading, read(source)])) : {};

/** One row for each line of each placed order. Without a channel's code, those of all channels. */
export async function exportOrders(db: Queryable, finder: Finder, output: Writable, code?: string): Promise<void> {
  const channel = code === undefined ? undefined : await channelNamed(db, code);
  const orders = everyRow(db, finder, Order, {
    select: ['id', ...SELECT],
    where: (order, sql) =>
      `${order}.state <> 'cart'${channel ? ` and ${order}.channel_id = ${sql.bind(channel.id, 'bigint')}` : ''}`,
  });
  async function* rows(): AsyncGenerator<Cells<string>> {
    for await (const order of orders) {
      const [common, first] = [cellsOf(ON_EVERY_LINE, order), order.items.at(0)];
      yield { ...common, ...cellsOf(OF_THE_LINE, first), ...cellsOf(ON_THE_FIRST_LINE, order) };
      for (const item of order.items.slice(1)) yield { ...common, ...cellsOf(OF_THE_LINE, item) };
    }
  }
  const headings = Object.keys({ ...ON_EVERY_LINE, ...OF_THE_LINE, ...ON_THE_FIRST_LINE });
  await writeCsv(
    output,
    headings.map((heading) => [heading, heading] as const),
    rows(),
  );
}
