import { stringify } from 'csv-stringify/sync';
import pg from 'pg';
import { runOnFile, seedCatalogue } from './cartwright/target.mjs';
import { expectEqual } from './checks.mjs';
import { catalogue, products, shop } from './shop.mjs';
import { table } from './table.mjs';

// The time of an import should not include that of migrating.
const MIGRATIONS = new URL('../migrations/index.ts', import.meta.url);

/** In Shopify's form, where only a product's first row has the product's columns. */
function shopifyCsv(products) {
  const rows = products.flatMap(({ slug, name, description, variants }) =>
    variants.map((variant, position) => ({
      Handle: slug,
      Title: position ? '' : name,
      'Body (HTML)': position ? '' : `<p>${description}</p>`,
      Published: position ? '' : 'true',
      'Option1 Name': position ? '' : shop.option.code,
      'Option1 Value': variant.size,
      'Variant SKU': variant.code,
      'Variant Inventory Tracker': 'shopify',
      'Variant Inventory Qty': shop.stock,
      'Variant Price': (variant.price / 100).toFixed(2),
    })),
  );
  return stringify(rows, { header: true, quoted: true, quoted_empty: true });
}

async function timeImport(postgres, products) {
  const url = await postgres.copy(await seedCatalogue(postgres, 'empty', [], [MIGRATIONS]), 'import_run');
  const cost = await runOnFile(url, 'import', 'products.csv', shopifyCsv(products));
  const client = new pg.Client(url);
  await client.connect();
  const { rows } = await client.query('select count(*), sum(price) from channel_pricing').finally(() => client.end());
  const prices = products.flatMap(({ variants }) => variants.map(({ price }) => price));
  expectEqual('the number of prices', Number(rows[0].count), prices.length);
  expectEqual(
    'the sum of prices',
    Number(rows[0].sum),
    prices.reduce((sum, price) => sum + price),
  );
  return { variants: prices.length, ...cost };
}

/** The report on `cartwright import`, from the start of the process to its end. */
export async function measureImport(postgres) {
  const imports = [await timeImport(postgres, products), await timeImport(postgres, catalogue(33_334))];
  return { text: table(['variants imported', 'seconds', 'peak MB'], imports.map(Object.values)), data: { imports } };
}
