import { isUuid, parseInteger } from '#lib/api';
import { isCart, isClaimable, isPlaced } from '../order/order-visibility.js';
import type { OrderTarget } from './order-store.js';

type Where = OrderTarget['where'];

const reachable: Where = (order, token, sql) =>
  `${order}.token_value = ${token} and (${sql.visible(order)} or ${sql.section === 'shop' ? isClaimable(order, sql) : 'false'})`;
const reachableCart: Where = (order, token, sql) => `${reachable(order, token, sql)} and ${isCart(order, sql)}`;
const reachablePlaced: Where = (order, token, sql) => `${reachable(order, token, sql)} and ${isPlaced(order, sql)}`;
const claimable: Where = (order, token, sql) => `${order}.token_value = ${token} and ${isClaimable(order, sql)}`;
const visible: Where = (order, token, sql) => `${order}.token_value = ${token} and ${sql.visible(order)}`;
const withRequest: Where = (order, hash, sql) => `${sql.visible(order)} and ${order}.id = (
  select order_id from payment where id = (select payment_id from payment_request where hash = ${hash}))`;
const visibleHere: Where = (order, token, sql) =>
  `${order}.token_value = ${token} and ${isCart(order, sql)} and ${order}.channel_id = ${sql.channelId} and ${sql.visible(order)}`;
const withId: Where = (order, id) => `${order}.id = ${id}`;

const placedWith =
  (table: string): Where =>
  (order, id, sql) =>
    `${order}.id = (select order_id from ${table} where id = ${id}) and ${isPlaced(order, sql)}`;
const [withPayment, withShipment] = ['payment', 'shipment'].map(placedWith);

/** The order with this token, if the caller may reach it. */
export const orderWithToken = (token: string): OrderTarget => ({ where: reachable, key: token });

/** The same, while it is a cart. */
export const cartWithToken = (token: string): OrderTarget => ({ where: reachableCart, key: token });

/** The same, once it is placed. */
export const placedOrderWithToken = (token: string): OrderTarget => ({ where: reachablePlaced, key: token });

/** For reading: a cart of the current channel that is the caller's without being claimed. */
export const visibleCart = (token: string): OrderTarget => ({ where: visibleHere, key: token });

/** For reading: a cart or a placed order that is the caller's without being claimed. */
export const visibleOrder = (token: string): OrderTarget => ({ where: visible, key: token });
export const orderOfPaymentRequest = (hash: string): OrderTarget => ({
  where: withRequest,
  key: isUuid(hash) ? hash : null,
});
export const claimableCart = (token: string): OrderTarget => ({ where: claimable, key: token });

// These check no visibility, so they are for administrators and jobs.
export const orderWithId = (id: number): OrderTarget => ({ where: withId, key: id });
export const orderOfPayment = (id: string): OrderTarget => ({ where: withPayment, key: parseInteger(id) ?? null });
export const orderOfShipment = (id: string): OrderTarget => ({ where: withShipment, key: parseInteger(id) ?? null });
