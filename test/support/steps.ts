import type { Answer, HttpClient } from './http-client.js';
import { SHOP, urlOf } from './paths.js';
import { ADDRESS, ADMIN, CUSTOMER } from './shop.js';

/** The body of a request that only prepares a test, and so must succeed. */
export async function succeeded(request: Promise<Answer>) {
  const { status, body, text } = await request;
  if (status >= 300) throw new Error(`A preparing request was answered with ${status}: ${text}`);
  return body;
}

/** A client that sends the administrator's token. */
export async function signInAdmin(http: HttpClient, credentials = ADMIN) {
  return http.withToken((await succeeded(http.post('/api/v2/admin/administrators/token', credentials))).token);
}

export async function signInCustomer(http: HttpClient, credentials = CUSTOMER) {
  return http.withToken((await succeeded(http.post('/api/v2/shop/customers/token', credentials))).token);
}

/** The body that adds a variant to a cart. */
export const item = (code: string, quantity = 1) => ({ productVariant: `${SHOP}/product-variants/${code}`, quantity });

/** Picks up a cart and adds these quantities, by variant code. */
export async function fillCart(http: HttpClient, quantities: Record<string, number>) {
  let cart = await succeeded(http.post(`${SHOP}/orders`, {}));
  for (const [code, quantity] of Object.entries(quantities)) {
    cart = await succeeded(http.post(`${urlOf(cart)}/items`, item(code, quantity)));
  }
  return cart;
}

interface Details {
  email?: string;
  billingAddress?: object;
  shippingAddress?: object;
  couponCode?: string;
}

export async function addressedCart(http: HttpClient, quantities: Record<string, number>, details?: Details) {
  const url = urlOf(await fillCart(http, quantities));
  return succeeded(http.put(url, { email: 'guest@example.com', billingAddress: ADDRESS, ...details }));
}

/** A cart that only needs completing. */
export async function readyCart(http: HttpClient, quantities: Record<string, number>, details?: Details) {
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

/** Buys with the default shipping and payment methods, as a guest unless `http` is signed in. Gives the order. */
export async function checkOut(http: HttpClient, quantities: Record<string, number>, details?: Details) {
  return succeeded(complete(http, await readyCart(http, quantities, details)));
}
