import { dataOf, type Including, type Result } from '#lib/client';
import { api } from '../api/api.js';
import type { Variant } from '../product/variant.js';

type Bare = Result<'sylius_api_shop_order_get'>;

export type Line = Including<Bare['items'][number], { variant: Variant }>;

/** A cart is an order whose checkout is not complete. */
export interface Order extends Omit<Bare, 'items' | 'shipments' | 'payments'> {
  items: Line[];
  shipments: Including<Bare['shipments'][number], { method: Result<'sylius_api_shop_shipping_method_get'> }>[];
  payments: Including<Bare['payments'][number], { method: Result<'sylius_api_shop_payment_method_get'> }>[];
}

export function readOrder(tokenValue: string): Promise<Order> {
  const include = 'items.variant.product,items.variant.optionValues,shipments.method,payments.method';
  return dataOf(api.GET('/api/v2/shop/orders/{tokenValue}', { params: { path: { tokenValue }, query: { include } } }));
}

export const orderPath = (tokenValue: string): string => `/orders/${encodeURIComponent(tokenValue)}`;
