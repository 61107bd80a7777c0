import { useRouteLoaderData } from 'react-router';
import { ApiFailure, type Body, dataOf } from '#lib/client';
import { api } from '../api/api.js';
import { forgetCart, memory } from '../api/memory.js';
import { type Order, readOrder } from '../order/order.js';

/** A cart that has expired, or was ordered in another tab, is forgotten. */
export async function loadCart(): Promise<Order | null> {
  const token = memory.cartToken.get();
  if (!token) return null;
  try {
    const order = await readOrder(token);
    if (order.state === 'cart') return order;
  } catch (error) {
    if (!(error instanceof ApiFailure && error.status === 404)) throw error;
  }
  forgetCart();
  return null;
}

export const useCart = (): Order | null => useRouteLoaderData<Order | null>('cart') ?? null;

export async function addToCart(productVariant: string, quantity: number): Promise<void> {
  const { tokenValue } = (await loadCart()) ?? (await dataOf(api.POST('/api/v2/shop/orders')));
  memory.cartToken.set(tokenValue);
  const params = { path: { tokenValue } };
  await dataOf(api.POST('/api/v2/shop/orders/{tokenValue}/items', { params, body: { productVariant, quantity } }));
}

export function setQuantity({ tokenValue }: Order, orderItemId: number, quantity: number): Promise<unknown> {
  const path = '/api/v2/shop/orders/{tokenValue}/items/{orderItemId}';
  const params = { path: { tokenValue, orderItemId } };
  return quantity > 0 ? dataOf(api.PATCH(path, { params, body: { quantity } })) : dataOf(api.DELETE(path, { params }));
}

/** Keeps the coupon, unless `changes` names another or null. */
export async function updateCart({ tokenValue }: Order, changes: Body<'sylius_api_shop_order_put'>): Promise<void> {
  const body = { couponCode: memory.coupon.get(), ...changes };
  await dataOf(api.PUT('/api/v2/shop/orders/{tokenValue}', { params: { path: { tokenValue } }, body }));
  if (body.couponCode) memory.coupon.set(body.couponCode);
  else memory.coupon.forget();
}
