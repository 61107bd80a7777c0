import { shop } from '../shop.mjs';
import * as queries from './queries.mjs';

// The seed creates rows one after another in an empty database, so ids follow the shop's own order.
const idOf = (productOrVariant) => productOrVariant.index + 1;
const SHIPPING_METHOD_ID = 1;

const { firstName, lastName, street, city, postcode } = shop.address;
const address = {
  fullName: `${firstName} ${lastName}`,
  streetLine1: street,
  city,
  postalCode: postcode,
  countryCode: shop.country.code,
};

const toListed = ({ productName, slug, description, price }) => ({
  name: productName,
  slug,
  description,
  price: price.min ?? price.value,
});

const toOrder = (order) => ({
  placed: order.state === 'PaymentSettled',
  lines: order.lines,
  itemsTotal: order.subTotalWithTax,
  total: order.totalWithTax,
});

/** @implements {import('../target.mjs').ShopClient} */
export class VendureClient {
  #connection;
  /** The session, which is also the cart. */
  #token;

  constructor(connection) {
    this.#connection = connection;
  }

  async listProducts(take) {
    const { totalItems, items } = await this.#ask(queries.listProducts, { take });
    return { total: totalItems, products: items.map(toListed) };
  }

  async search(term, take) {
    const { totalItems, items, facetValues } = await this.#ask(queries.search, { term, take });
    return { total: totalItems, products: items.map(toListed), facetCounts: facetValues.map(({ count }) => count) };
  }

  async showProduct(product) {
    const shown = await this.#ask(queries.showProduct, { id: idOf(product) });
    const variants = shown.variants.map(({ sku, price, stockLevel }) => ({
      code: sku,
      price,
      inStock: stockLevel === 'IN_STOCK',
    }));
    return { ...shown, variants };
  }

  async createCart(variants) {
    const inputs = variants.map((variant) => ({ productVariantId: idOf(variant), quantity: 1 }));
    return toOrder((await this.#ask(queries.addItems, { inputs })).order);
  }

  async showCart() {
    return toOrder(await this.#ask(queries.showCart));
  }

  async addToCart(variant) {
    return toOrder(await this.#ask(queries.addItem, { id: idOf(variant) }));
  }

  async checkOut({ email, variants }) {
    this.#token = undefined;
    for (const variant of variants) await this.addToCart(variant);
    await this.#ask(queries.setCustomer, { input: { emailAddress: email, firstName, lastName } });
    await this.#ask(queries.setAddress, { input: address });
    await this.#ask(queries.setShipping, { id: SHIPPING_METHOD_ID });
    await this.#ask(queries.arrangePayment);
    return toOrder(await this.#ask(queries.addPayment, { method: shop.payment.code }));
  }

  async signIn() {
    await this.#ask(queries.signIn, shop.administrator, '/admin-api');
  }

  async listOrders(take) {
    const { totalItems, items } = await this.#ask(queries.listOrders, { take }, '/admin-api');
    return { total: totalItems, orders: items.map(toOrder) };
  }

  /** Vendure reports failures with status 200, in `errors` or as an ErrorResult. */
  async #ask(query, variables, path = '/shop-api') {
    const headers = { 'content-type': 'application/json' };
    if (this.#token) headers.authorization = `Bearer ${this.#token}`;
    const body = JSON.stringify({ query, variables });
    const { json, header } = await this.#connection.send({ method: 'POST', path, headers, body });
    const result = json.data?.result;
    if (json.errors || !result || result.errorCode) {
      throw new Error(`Vendure answered ${JSON.stringify(json).slice(0, 500)}`);
    }
    this.#token ??= header('vendure-auth-token');
    return result;
  }
}
