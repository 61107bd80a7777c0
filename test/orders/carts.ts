import type { FixtureGraph } from '#lib/imports';
import { ADDRESS, fillCart, type HttpClient, succeeded } from '../support/index.js';
import { SHOP, urlOf } from '../support/paths.js';

export const item = (code: string, quantity = 1) => ({ productVariant: `${SHOP}/product-variants/${code}`, quantity });

export const times = <T>(count: number, make: (index: number) => T) => Array.from({ length: count }, (_, i) => make(i));

/** How often each status was answered. */
export function tally(responses: { status: number }[]) {
  const counts: Record<number, number> = {};
  for (const { status } of responses) counts[status] = (counts[status] ?? 0) + 1;
  return counts;
}

export async function addressedCart(http: HttpClient, quantities: Record<string, number>, details = {}) {
  const url = urlOf(await fillCart(http, quantities));
  return succeeded(http.put(url, { email: 'guest@example.com', billingAddress: ADDRESS, ...details }));
}

/** A cart that only needs completing. */
export async function readyCart(http: HttpClient, quantities: Record<string, number>, details = {}) {
  let cart = await addressedCart(http, quantities, details);
  for (const { id, method } of cart.shipments) {
    cart = await succeeded(http.patch(`${urlOf(cart)}/shipments/${id}`, { shippingMethod: method }));
  }
  for (const { id, method } of cart.payments) {
    cart = await succeeded(http.patch(`${urlOf(cart)}/payments/${id}`, { paymentMethod: method }));
  }
  return cart;
}

export const complete = (http: HttpClient, cart: { tokenValue: string }) => http.patch(`${urlOf(cart)}/complete`, {});

/** The promotion SALE, with one action. */
export const promotion = (type: string, configuration: object, fields = {}): FixtureGraph => ({
  Promotion: { sale: { code: 'SALE', name: 'Sale', channels: ['@web'], ...fields } },
  PromotionAction: { sale_action: { promotion: '@sale', type, configuration } },
});

export const tenPercentOff = (fields = {}) => promotion('order_percentage_discount', { percentage: 0.1 }, fields);

/** The taxed variants V0, V1 and so on of the kettle, at 10.00, 10.01 and so on. */
export const manyVariants = (count: number): FixtureGraph => ({
  ProductVariant: Object.fromEntries(
    times(count, (i) => [`v${i}`, { code: `V${i}`, product: '@kettle', taxCategory: '@goods' }]),
  ),
  ChannelPricing: Object.fromEntries(
    times(count, (i) => [`v${i}_price`, { productVariant: `@v${i}`, channelCode: 'WEB', price: 1000 + i }]),
  ),
});
