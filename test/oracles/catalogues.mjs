// Imports real catalogues, compares what the API then serves with figures worked out elsewhere, buys from each,
// and imports an export of them again.
// Usage: node test/oracles/catalogues.mjs DIR, where DIR holds the files and a README.md with their figures.
import { deepStrictEqual, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withShop } from './built-shop.mjs';

const [folder] = process.argv.slice(2);
const sections = readFileSync(join(folder, 'README.md'), 'utf8').split(/^## /m);
const sectionOn = (platform) => sections.find((section) => section.startsWith(platform));
const table = sectionOn('Shopify')
  .split('\n')
  .filter((line) => line.startsWith('|'))
  .map((line) =>
    line
      .replace(/[*`]/g, '')
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
const shopifyFiles = table[0].slice(1);
ok(shopifyFiles.length > 0, 'The README names no files.');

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

/** The figures of a platform that the README describes in prose. */
function stated(platform, patterns) {
  const all = { products: /([\d,]+) products\*/, variants: /([\d,]+) variants\*/, ...patterns };
  const figure = (pattern) => Number(pattern.exec(sectionOn(platform))[1].replaceAll(',', ''));
  return Object.fromEntries(Object.entries(all).map(([name, pattern]) => [name, figure(pattern)]));
}

const SUM = /sum to ([\d,]+) cents/;
const catalogues = {
  ...Object.fromEntries(shopifyFiles.map((file) => [file, expectedOf(file)])),
  'woocommerce-sample-products.csv': stated('WooCommerce', {
    regularSum: SUM,
    priceSum: /or ([\d,]+) with/,
    markedDown: /(\d+) sale prices/,
  }),
  'magento-products.csv': stated('Magento', {
    priceSum: SUM,
    stock: /stock sums to ([\d,]+)/,
    largest: /largest product has (\d+)/,
  }),
};

function figuresOf(products, variants) {
  return {
    products: products.length,
    variants: variants.length,
    priceSum: sum(variants.map(priceOf)),
    regularSum: sum(variants.map((variant) => variant.channelPricings.WEB.originalPrice ?? priceOf(variant))),
    stock: sum(variants.map(({ onHand }) => onHand)),
    unpublished: products.filter(({ enabled }) => !enabled).length,
    free: variants.filter((variant) => priceOf(variant) === 0).length,
    images: sum(products.map(({ images }) => images.length)),
    markedDown: variants.filter(({ channelPricings }) => channelPricings.WEB.originalPrice !== null).length,
    largest: Math.max(...products.map((product) => product.variants.length)),
    withScripts: products.filter(({ translations }) => /<(script|iframe|style)/i.test(translations.en_US.description))
      .length,
  };
}

/** The files go into one shop, so each must also leave the others' products alone. */
async function check(shop, files) {
  const stored = async () => [...(await shop.list('products')), ...(await shop.list('product-variants'))];
  let before = [];
  for (const [file, expected] of Object.entries(files)) {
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
    const figures = figuresOf(products, variants);
    deepStrictEqual(figures, { ...figures, ...expected });

    const again = await shop.upload(join(folder, file));
    deepStrictEqual([again.products.unchanged, again.variants.unchanged], [expected.products, expected.variants]);
    deepStrictEqual(await stored(), after);

    const onSale = new Set(products.filter(({ enabled }) => enabled).map((product) => product['@id']));
    const variant = variants.find(
      (each) => onSale.has(each.product) && (each.onHand > 0 || !each.tracked) && priceOf(each) > 0,
    );
    const order = await shop.buy([[variant.code, 1]]);
    deepStrictEqual([order.checkoutState, order.total], ['completed', priceOf(variant)]);
    console.log(
      `${file}: ${products.length} products, ${variants.length} variants, ${expected.priceSum} cents; bought ${variant.code}`,
    );
    before = await stored();
  }

  const copy = join(shop.env.CARTWRIGHT_DATA_DIR, 'export.csv');
  await shop.command('export', copy);
  const back = await shop.upload(copy);
  const all = (figure) => ({
    created: 0,
    updated: 0,
    unchanged: sum(Object.values(files).map((each) => each[figure])),
  });
  deepStrictEqual([back.products, back.variants], [all('products'), all('variants')]);
  console.log(`exported and imported again: ${back.variants.unchanged} variants unchanged`);
}

await withShop((shop) => check(shop, catalogues));
// One of its slugs is a handle in a Shopify file, and would update that product.
await withShop((shop) => check(shop, { 'vendure-products.csv': stated('Vendure', { priceSum: SUM }) }));
