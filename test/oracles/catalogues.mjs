// Imports real Shopify exports, compares what the API then serves with figures worked out elsewhere, and buys from each.
// Usage: node test/oracles/catalogues.mjs DIR, where DIR holds shopify-*.csv and a README.md with a table of figures.
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withShop } from './built-shop.mjs';

const [folder] = process.argv.slice(2);
const table = readFileSync(join(folder, 'README.md'), 'utf8')
  .split(/^## /m)
  .find((section) => section.startsWith('Shopify exports'))
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .map((line) =>
    line
      .replace(/[*`]/g, '')
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
const files = table[0].slice(1);
ok(files.length > 0, 'The README names no files.');

const sum = (numbers) => numbers.reduce((total, each) => total + each, 0);
const priceOf = (variant) => variant.channelPricings.WEB.price;

function expectedOf(file) {
  const figure = (label) =>
    Number(table.find(([first]) => first === label)[table[0].indexOf(file)].replaceAll(',', ''));
  return {
    products: figure('Products'),
    variants: figure('Variants'),
    priceSum: figure('Sum of variant prices, cents'),
    unpublished: figure('Unpublished products'),
    free: figure('Variants priced 0'),
    images: figure('Rows with an Image Src'),
    markedDown: figure('Compare-at prices') - figure('Compare-at prices not above the price'),
    largest: figure('Most variants in one product'),
    withScripts: 0,
  };
}

function figuresOf(products, variants) {
  return {
    products: products.length,
    variants: variants.length,
    priceSum: sum(variants.map(priceOf)),
    unpublished: products.filter(({ enabled }) => !enabled).length,
    free: variants.filter((variant) => priceOf(variant) === 0).length,
    images: sum(products.map(({ images }) => images.length)),
    markedDown: variants.filter(({ channelPricings }) => channelPricings.WEB.originalPrice !== null).length,
    largest: Math.max(...products.map((product) => product.variants.length)),
    withScripts: products.filter(({ translations }) => /<(script|iframe|style)/i.test(translations.en_US.description))
      .length,
  };
}

// The files go into one shop, so each must also leave the others' products alone.
await withShop(async (shop) => {
  const stored = async () => [...(await shop.list('products')), ...(await shop.list('product-variants'))];
  let before = [];
  for (const file of files) {
    const expected = expectedOf(file);
    const summary = await shop.import(join(folder, file));
    deepStrictEqual(
      [summary.products.created, summary.variants.created, summary.priceSum],
      [expected.products, expected.variants, expected.priceSum],
    );
    const after = await stored();
    const known = new Set(before.map((each) => JSON.stringify(each)));
    const added = after.filter((each) => !known.has(JSON.stringify(each)));
    const [products, variants] = ['Product', 'ProductVariant'].map((type) =>
      added.filter((each) => each['@type'] === type),
    );
    deepStrictEqual(figuresOf(products, variants), expected);

    const again = await shop.import(join(folder, file));
    deepStrictEqual([again.products.unchanged, again.variants.unchanged], [expected.products, expected.variants]);
    deepStrictEqual(await stored(), after);

    const onSale = new Set(products.filter(({ enabled }) => enabled).map((product) => product['@id']));
    const variant = variants.find((each) => onSale.has(each.product) && each.onHand > 0 && priceOf(each) > 0);
    const order = await shop.buy([[variant.code, 1]]);
    deepStrictEqual([order.checkoutState, order.total], ['completed', priceOf(variant)]);
    console.log(
      `${file}: ${products.length} products, ${variants.length} variants, ${expected.priceSum} cents; bought ${variant.code}`,
    );
    before = await stored();
  }
});
