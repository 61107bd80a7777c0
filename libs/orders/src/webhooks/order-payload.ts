import { API_PREFIX } from '#lib/api';
import { postalFieldsOf } from '#lib/customers';
import type { OrderItem } from '../item/order-item.entity.js';
import type { Order } from '../order/order.entity.js';
import type { Payment } from '../payment/payment.entity.js';
import type { Refund } from '../refund/refund.entity.js';
import type { Shipment } from '../shipment/shipment.entity.js';

// Made from what a command has in memory. Its size follows the lines, never the quantities.

const pick = <T, Key extends keyof T>(row: T, ...keys: Key[]): Pick<T, Key> =>
  Object.fromEntries(keys.map((key) => [key, row[key]])) as Pick<T, Key>;

const itemPayload = (item: OrderItem): object => ({
  ...pick(item, 'id', 'productName', 'variantName', 'quantity', 'unitPrice', 'total'),
  variantCode: item.variant.code,
});

export const shipmentPayload = (shipment: Shipment): object => ({
  ...pick(shipment, 'id', 'state', 'tracking', 'shippedAt'),
  methodCode: shipment.method.code,
});

export const paymentPayload = (payment: Payment): object => ({
  ...pick(payment, 'id', 'state', 'amount'),
  methodCode: payment.method.code,
});

export const refundPayload = (refund: Refund): object => ({
  ...pick(refund, 'id', 'state', 'amount', 'shippingAmount', 'units'),
  paymentId: refund.payment.id,
});

export const orderPayload = (order: Order): object => ({
  '@id': `${API_PREFIX}/admin/orders/${encodeURIComponent(order.tokenValue)}`,
  ...pick(order, 'id', 'number', 'version', 'state', 'paymentState', 'shippingState', 'checkoutCompletedAt', 'notes'),
  ...pick(
    order,
    'currencyCode',
    'localeCode',
    'itemsTotal',
    'shippingTotal',
    'taxTotal',
    'orderPromotionTotal',
    'total',
  ),
  refundedTotal: order.refundedTotal,
  channelCode: order.channel.code,
  customer: order.customer && pick(order.customer, 'id', 'email'),
  billingAddress: order.billingAddress && postalFieldsOf(order.billingAddress),
  shippingAddress: order.shippingAddress && postalFieldsOf(order.shippingAddress),
  items: order.items.map(itemPayload),
  shipments: order.shipments.map(shipmentPayload),
  payments: order.payments.map(paymentPayload),
});
