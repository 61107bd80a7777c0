import { shop } from './shop.mjs';

export function expectEqual(what, actual, expected) {
  if (actual !== expected) throw new Error(`${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`);
}

export function expectProduct(actual, product) {
  expectEqual('the name', actual.name, product.name);
  expectEqual('the slug', actual.slug, product.slug);
  expectEqual('the description', actual.description, product.description);
}

/** A page of different products out of `matching`, which is by slug. Servers may rank them as they like. */
export function expectFound({ total, products, facetCounts }, matching, pageSize) {
  expectEqual('the number of results', total, matching.size);
  expectEqual('the number of different results on the page', new Set(products.map(({ slug }) => slug)).size, pageSize);
  for (const found of products) {
    expectEqual(`whether ${found.slug} has the term`, matching.has(found.slug), true);
    expectProduct(found, matching.get(found.slug));
    expectEqual('the price', found.price, matching.get(found.slug).variants[0].price);
  }
  // Every product comes in every size and is in stock, so each facet value counts all the results.
  for (const count of facetCounts) expectEqual("a facet's count", count, matching.size);
}

export function expectVariants(actual, variants) {
  expectEqual('the number of variants', actual.length, variants.length);
  for (const { code, price } of variants) {
    const variant = actual.find((each) => each.code === code);
    expectEqual(`the price of ${code}`, variant?.price, price);
    expectEqual(`"in stock" of ${code}`, variant.inStock, true);
  }
}

export const listPrice = (variants) => variants.reduce((sum, variant) => sum + variant.price, 0);

/** The order has these lines, worth `value` at list prices, and both the promotion and the tax were applied. */
export function expectOrder(order, { lines, value }) {
  expectEqual('the number of lines', order.lines.length, lines);
  expectEqual('the value of the lines', valueOf(order), value);
  const due = value * (1 - shop.promotion.percent / 100) * (1 + shop.tax.percent / 100);
  // Servers round the discount and the tax at different steps, by up to a cent a line for each.
  if (!(Math.abs(order.itemsTotal - due) <= 2 * lines)) {
    throw new Error(`the items total is ${order.itemsTotal}, not about ${Math.round(due)}`);
  }
}

export function expectPlaced(order, { lines, value = valueOf(order) }) {
  expectEqual('"placed"', order.placed, true);
  expectOrder(order, { lines, value });
  expectEqual('the shipping charge', order.total - order.itemsTotal, shop.shipping.price);
}

const valueOf = (order) => order.lines.reduce((sum, line) => sum + line.quantity * line.unitPrice, 0);
