import {
  expectEqual,
  expectFound,
  expectOrder,
  expectPlaced,
  expectProduct,
  expectVariants,
  listPrice,
} from './checks.mjs';
import { basket, purchase } from './shop.mjs';

/**
 * `prepare` sets one connection up, untimed. Its `run` is one operation, and throws unless the answer is right.
 *
 * @typedef {{ index: number, count: number, client: import('./target.mjs').ShopClient, products: object[] }} Worker
 * @typedef {{ prepare: (worker: Worker) => Promise<{ run: () => Promise<void> }> }} Scenario
 */

const PAGE = 30;
const FIRST_NEW_GUEST = 1_000_000;

/** Counts in steps that no other worker takes. */
function counter({ index, count }) {
  let turn = 0;
  return () => index + count * turn++;
}

async function fillCart({ index, client }, lines) {
  const variants = basket(index, lines);
  const expected = { lines, value: listPrice(variants) };
  expectOrder(await client.createCart(variants), expected);
  return { variants, expected };
}

const list = {
  prepare: async ({ client, products }) => ({
    async run() {
      const page = await client.listProducts(PAGE);
      expectEqual('the number of all products', page.total, products.length);
      expectEqual('the size of the page', page.products.length, PAGE);
      page.products.forEach((listed, index) => {
        expectProduct(listed, products[index]);
        expectEqual('the price', listed.price, products[index].variants[0].price);
      });
    },
  }),
};

/** Searches for one fabric after another. Each is in the names and descriptions of a tenth of the products. */
const search = {
  async prepare(worker) {
    const byFabric = new Map();
    for (const product of worker.products) {
      const fabric = product.name.split(' ')[1].toLowerCase();
      byFabric.set(fabric, (byFabric.get(fabric) ?? new Map()).set(product.slug, product));
    }
    const searches = [...byFabric];
    let turn = worker.index;
    return {
      async run() {
        const [term, matching] = searches[turn++ % searches.length];
        expectFound(await worker.client.search(term, PAGE), matching, PAGE);
      },
    };
  },
};

const detail = {
  async prepare(worker) {
    const next = counter(worker);
    return {
      async run() {
        const product = worker.products[next() % worker.products.length];
        const shown = await worker.client.showProduct(product);
        expectProduct(shown, product);
        expectVariants(shown.variants, product.variants);
      },
    };
  },
};

const orders = {
  async prepare({ client }) {
    await client.signIn();
    const { total } = await client.listOrders(PAGE);
    return {
      async run() {
        const page = await client.listOrders(PAGE);
        expectEqual('the number of all orders', page.total, total);
        expectEqual('the size of the page', page.orders.length, PAGE);
        for (const order of page.orders) expectPlaced(order, { lines: 3 });
      },
    };
  },
};

export const readCart = (lines) => ({
  async prepare(worker) {
    const { expected } = await fillCart(worker, lines);
    return { run: async () => expectOrder(await worker.client.showCart(), expected) };
  },
});

/** Adds a unit to each line in turn, so the cart is repriced and saved every time and keeps its number of lines. */
export const addToCart = (lines) => ({
  async prepare(worker) {
    const { variants, expected } = await fillCart(worker, lines);
    let turn = 0;
    return {
      async run() {
        const variant = variants[turn++ % lines];
        expected.value += variant.price;
        expectOrder(await worker.client.addToCart(variant), expected);
      },
    };
  },
});

/** Adds a line of this many units to a cart of one line, and takes it out again. Only our own client can. */
export const addAndRemove = (quantity) => ({
  async prepare({ index, client }) {
    const [kept, added] = basket(index, 2);
    await client.createCart([kept]);
    return {
      async run() {
        expectOrder(await client.addToCart(added, quantity), { lines: 2, value: kept.price + quantity * added.price });
        await client.removeLastLine();
      },
    };
  },
});

/** Checks out as one guest after another, numbered from `first`. */
export const checkOutGuests = (first) => ({
  async prepare(worker) {
    const next = counter(worker);
    return {
      async run() {
        const bought = purchase(first + next());
        const order = await worker.client.checkOut(bought);
        expectPlaced(order, { lines: bought.variants.length, value: listPrice(bought.variants) });
      },
    };
  },
});

/**
 * In running order. `orders` precedes the writes, so it lists the seeded orders however fast a server checks out.
 *
 * @type {Record<string, Scenario>}
 */
export const scenarios = {
  list,
  search,
  detail,
  orders,
  cart: readCart(20),
  add: addToCart(5),
  add100: addToCart(100),
  checkout: checkOutGuests(FIRST_NEW_GUEST),
};
