import { shop } from '../shop.mjs';

const SHOP = '/api/v2/shop';
const ADMIN = '/api/v2/admin';

const address = { ...shop.address, countryCode: shop.country.code };

/** A product with one relation, and of both the fields that Vendure is asked for. */
const asking = (own, relation, related) =>
  [
    `include=${relation}`,
    ...own.map((name) => `properties[]=${name}`),
    ...related.map((name) => `properties[${relation}][]=${name}`),
  ].join('&');

const LISTED = asking(['id', 'name', 'slug', 'description'], 'defaultVariant', ['code', 'price']);
const SHOWN = asking(['id', 'name', 'slug', 'description', 'createdAt', 'updatedAt'], 'variants', [
  'code',
  'name',
  'price',
  'inStock',
]);

const toOrder = (order) => ({
  placed: order.state === 'new',
  lines: order.items,
  itemsTotal: order.itemsTotal,
  total: order.total,
});

/** @implements {import('../target.mjs').ShopClient} */
export class CartwrightClient {
  #connection;
  #authorization;
  #cart;
  #lastLine;

  constructor(connection) {
    this.#connection = connection;
  }

  async listProducts(count) {
    const page = await this.#ask('GET', `${SHOP}/products?itemsPerPage=${count}&${LISTED}`);
    const products = page['hydra:member'].map(({ name, slug, description, defaultVariant }) => ({
      name,
      slug,
      description,
      price: defaultVariant.price,
    }));
    return { total: page['hydra:totalItems'], products };
  }

  async search(term, count) {
    const page = await this.#ask('GET', `${SHOP}/search?q=${encodeURIComponent(term)}&itemsPerPage=${count}`);
    const products = page['hydra:member'].map(({ name, slug, description, minPrice }) => ({
      name,
      slug,
      description,
      price: minPrice,
    }));
    const { options, stock } = page.facets;
    const sizes = shop.option.values.map((size) => options[0].values.find(({ code }) => code === size)?.count);
    return { total: page['hydra:totalItems'], products, facetCounts: [...sizes, stock.inStock] };
  }

  showProduct({ code }) {
    return this.#ask('GET', `${SHOP}/products/${code}?${SHOWN}`);
  }

  async createCart(variants) {
    let cart = await this.#ask('POST', `${SHOP}/orders`, {});
    this.#cart = cart['@id'];
    cart = toOrder(cart);
    for (const variant of variants) cart = await this.addToCart(variant);
    return cart;
  }

  async showCart() {
    return toOrder(await this.#ask('GET', this.#cart));
  }

  async addToCart({ code }, quantity = 1) {
    const productVariant = `${SHOP}/product-variants/${code}`;
    const cart = await this.#ask('POST', `${this.#cart}/items`, { productVariant, quantity });
    this.#lastLine = cart.items.at(-1)['@id'];
    return toOrder(cart);
  }

  async removeLastLine() {
    await this.#ask('DELETE', this.#lastLine);
  }

  async checkOut({ email, variants }) {
    await this.createCart(variants);
    const cart = this.#cart;
    const { shipments, payments } = await this.#ask('PUT', cart, { email, billingAddress: address });
    await this.#ask('PATCH', `${cart}/shipments/${shipments[0].id}`, { shippingMethod: shop.shipping.code });
    await this.#ask('PATCH', `${cart}/payments/${payments[0].id}`, { paymentMethod: shop.payment.code });
    return toOrder(await this.#ask('PATCH', `${cart}/complete`, {}));
  }

  async signIn() {
    const { token } = await this.#ask('POST', `${ADMIN}/administrators/token`, shop.administrator);
    this.#authorization = `Bearer ${token}`;
  }

  async listOrders(count) {
    const page = await this.#ask('GET', `${ADMIN}/orders?itemsPerPage=${count}`);
    return { total: page['hydra:totalItems'], orders: page['hydra:member'].map(toOrder) };
  }

  async #ask(method, path, body) {
    const headers = { accept: 'application/ld+json' };
    if (body) headers['content-type'] = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
    if (this.#authorization) headers.authorization = this.#authorization;
    return (await this.#connection.send({ method, path, headers, body: body && JSON.stringify(body) })).json;
  }
}
