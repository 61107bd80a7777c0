// Fills the empty database at DATABASE_URL with the shop and its catalogue, through Vendure's own services.
import { setTimeout as sleep } from 'node:timers/promises';
import vendure from '@vendure/core';
import { stringify } from 'csv-stringify/sync';
import { products, shop } from '../shop.mjs';
import { config } from './config.mjs';

const argumentsOf = (values) => Object.entries(values).map(([name, value]) => ({ name, value: String(value) }));

function createShop(app) {
  const handler = { code: vendure.dummyPaymentHandler.code, arguments: argumentsOf({ automaticSettle: true }) };
  return app.get(vendure.Populator).populateInitialData({
    defaultLanguage: 'en',
    defaultZone: shop.country.name,
    countries: [{ ...shop.country, zone: shop.country.name }],
    taxRates: [{ name: shop.tax.name, percentage: shop.tax.percent }],
    shippingMethods: [{ name: shop.shipping.name, price: shop.shipping.price }],
    paymentMethods: [{ name: shop.payment.name, handler }],
    collections: [],
  });
}

async function createPromotion(app, context) {
  const created = await app.get(vendure.PromotionService).createPromotion(context, {
    enabled: true,
    translations: [{ languageCode: 'en', name: shop.promotion.name }],
    conditions: [{ code: 'minimum_order_amount', arguments: argumentsOf({ amount: 1, taxInclusive: false }) }],
    actions: [{ code: 'order_percentage_discount', arguments: argumentsOf({ discount: shop.promotion.percent }) }],
  });
  if (created.errorCode) throw new Error(`Vendure refused the promotion: ${created.message}`);
}

/** A row per variant. Only a product's first row has the product's columns. */
function catalogueCsv() {
  const rows = products.flatMap((product) =>
    product.variants.map((variant, position) => ({
      name: position ? '' : product.name,
      slug: position ? '' : product.slug,
      description: position ? '' : product.description,
      assets: '',
      facets: '',
      optionGroups: position ? '' : shop.option.code,
      optionValues: variant.size,
      sku: variant.code,
      price: (variant.price / 100).toFixed(2),
      taxCategory: shop.tax.name,
      stockOnHand: shop.stock,
      trackInventory: 'true',
      variantAssets: '',
      variantFacets: '',
    })),
  );
  return stringify(rows, { header: true });
}

async function importCatalogue(app, context) {
  let progress;
  const updates = app.get(vendure.Importer).parseAndImport(catalogueCsv(), context);
  await updates.forEach((update) => (progress = update));
  if (progress.errors?.length) throw new Error(`Vendure refused the catalogue: ${progress.errors.join('; ')}`);
}

/** The import queues an index job per variant. One reindex does the same work much sooner. */
async function buildSearchIndex(app, context) {
  const database = app.get(vendure.TransactionalConnection).rawConnection;
  await database.query('DELETE FROM job_record');
  const { id } = await app.get(vendure.SearchService).reindex(context);
  await app.get(vendure.JobQueueService).start();
  for (;;) {
    const [{ state, error }] = await database.query('SELECT state, error FROM job_record WHERE id = $1', [id]);
    if (state === 'COMPLETED') return;
    if (state === 'FAILED') throw new Error(`Vendure could not build its search index: ${error}`);
    await sleep(500);
  }
}

const app = await vendure.bootstrap({
  ...config,
  apiOptions: { ...config.apiOptions, port: 0 },
  dbConnectionOptions: { ...config.dbConnectionOptions, synchronize: true },
});
await createShop(app);
const context = await app.get(vendure.RequestContextService).create({ apiType: 'admin' });
await createPromotion(app, context);
await importCatalogue(app, context);
await buildSearchIndex(app, context);
await app.close();
process.exit(0);
