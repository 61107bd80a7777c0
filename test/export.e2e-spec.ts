import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { importCatalogue, readCatalogue } from '#lib/imports';
import { runCommandLine } from '../apps/server/src/command-line.js';
import { ADDRESS, checkOut, fillCart, shop as fixtures, startApp, type TestApp } from './support/index.js';

let shop: TestApp;
beforeAll(async () => {
  shop = await startApp();
  await shop.load(fixtures);
});
afterAll(() => shop.close());
afterEach(() => jest.restoreAllMocks());

async function exported(...options: string[]) {
  const { databaseUrl, dataDir, configDir } = shop.settings;
  const env = { DATABASE_URL: databaseUrl, CARTWRIGHT_DATA_DIR: dataDir, CARTWRIGHT_CONFIG_DIR: configDir };
  jest.replaceProperty(process, 'env', env);
  jest.spyOn(console, 'log').mockImplementation();
  expect(await runCommandLine(['export', ...options, join(dataDir, 'out.csv')])).toBe(0);
  return readFileSync(join(dataDir, 'out.csv'), 'utf8');
}

const rowsOf = (csv: string) => parse<Record<string, string>>(csv, { columns: true });
const importFile = async (csv: string) => importCatalogue(shop.app, await readCatalogue(Buffer.from(csv)));

describe('cartwright export', () => {
  it('writes products that import back the same, and no formula', async () => {
    await importFile(
      [
        'Type,SKU,Name,Regular price,Sale price,Parent,Categories,Tags,Images,Weight (lbs),Stock,Published,Attribute 1 name,Attribute 1 value(s)',
        'variable,CAP,=1+1,,,,Wear > Hats,"@home, a;b","https://img.example/a.jpg",.5,,1,Size,',
        'variation,CAP S,,20,15,CAP,,,https://img.example/s.jpg,,4,1,Size,+1',
        'variation,,,22,,CAP,,,,,,0,Size,-1',
        'external,FLAG,Flag,9,,,,,,,,1,,',
        ...Array.from({ length: 120 }, (_, n) => `simple,P${n},Pin ${n},1,,,,,,,,1,,`),
      ].join('\n'),
    );
    const csv = await exported();
    expect(rowsOf(csv).filter(({ Handle }) => Handle === 'CAP')).toMatchObject([
      { Title: "'=1+1", Tags: "'@home, a;b", Type: 'Wear > Hats', 'Option1 Value': "'+1", 'Variant Price': '15.00' },
      { Title: '', 'Option1 Value': '-1', 'Variant Enabled': 'false', 'Image Src': 'https://img.example/s.jpg' },
    ]);

    const imported = csv.replace(/^(KETTLE|APRON|RECIPES),.*\n/gim, '');
    expect(await importFile(imported)).toMatchObject({
      products: { created: 0, updated: 0, unchanged: 122 },
      variants: { created: 0, updated: 0, unchanged: 122 },
      ignoredColumns: [],
    });
    expect(await importFile(csv)).toMatchObject({ products: { created: 0 }, variants: { created: 0 } });
    expect((await importFile(await exported())).products).toEqual({ created: 0, updated: 0, unchanged: 125 });
  }, 60_000);

  it('writes a row for each line of each placed order, with its totals once', async () => {
    const billingAddress = { ...ADDRESS, lastName: '=cmd()' };
    const order = await checkOut(shop.http, { KETTLE: 2, APRON_SMALL: 1 }, { billingAddress });
    await fillCart(shop.http, { KETTLE: 1 });
    const Total = (order.total / 100).toFixed(2);
    expect(rowsOf(await exported('--orders'))).toMatchObject([
      { Number: order.number, 'Variant Code': 'KETTLE', Quantity: '2', Total, 'Billing Last Name': "'=cmd()" },
      { Number: order.number, 'Variant Code': 'APRON_SMALL', Quantity: '1', Total: '' },
    ]);
  });
});
