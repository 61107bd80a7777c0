import { cartwright } from './cartwright/target.mjs';
import { vendure } from './vendure/target.mjs';

/**
 * A server under test. It only translates: what is asked and what must come back is in scenarios.mjs, once for all.
 *
 * @typedef {object} Target
 * @property {string} name
 * @property {object[]} products Its catalogue.
 * @property {() => Promise<void>} install Makes it runnable; quick when there is nothing to do.
 * @property {(postgres: import('./postgres.mjs').Postgres) => Promise<string>} seed Names a template of the shop.
 * @property {(databaseUrl: string) => Promise<Server>} start Resolves once it serves.
 * @property {(connection: import('./connection.mjs').Connection) => ShopClient} client
 *
 * @typedef {{ pid: number, origin: string, stop: () => Promise<void> }} Server
 */

/**
 * One visitor, who has at most one cart. Products and variants are those of shop.mjs. A refusal must throw.
 *
 * @typedef {object} ShopClient
 * @property {(count: number) => Promise<{ total: number, products: Listed[] }>} listProducts The first page.
 * @property {(term: string, count: number) => Promise<Found>} search The first page, with facets.
 * @property {(product: object) => Promise<Detail>} showProduct
 * @property {(variants: object[]) => Promise<Order>} createCart One unit of each; not timed.
 * @property {() => Promise<Order>} showCart
 * @property {(variant: object) => Promise<Order>} addToCart One unit.
 * @property {(purchase: { email: string, variants: object[] }) => Promise<Order>} checkOut From a new, empty session.
 * @property {() => Promise<void>} signIn As the administrator; not timed.
 * @property {(count: number) => Promise<{ total: number, orders: Order[] }>} listOrders Placed ones, newest first.
 *
 * @typedef {{ name: string, slug: string, description: string, price: number }} Listed
 * @typedef {{ total: number, products: Listed[], facetCounts: number[] }} Found
 * @typedef {{ code: string, price: number, inStock: boolean }} Variant
 * @typedef {{ name: string, slug: string, description: string, variants: Variant[] }} Detail
 * @typedef {{ quantity: number, unitPrice: number }} Line
 * @typedef {{ placed: boolean, lines: Line[], itemsTotal: number, total: number }} Order Totals include promotion and tax.
 */

/** @type {Target[]} */
export const targets = [cartwright, vendure];
