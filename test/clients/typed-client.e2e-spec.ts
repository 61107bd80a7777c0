import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { ApiFailure, createClient, dataOf } from '#lib/client';
import { ADDRESS, ADMIN, shop, startApp, type TestApp } from '../support/index.js';
import { endProcesses, runSource } from '../support/processes.js';
import { addPhoto, buy, pricesByName, signIn } from './storefront.js';

const root = join(import.meta.dirname, '../..');

let app: TestApp;
let baseUrl: string;

beforeAll(async () => {
  app = await startApp();
  await app.load(shop);
  baseUrl = await app.listen();
});
afterAll(async () => {
  await endProcesses();
  await app.close();
});

describe('the typed client', () => {
  it('draws a list of products with one request', async () => {
    expect(await pricesByName(createClient({ baseUrl }))).toEqual([
      ['Apron', 1500],
      ['Kettle', 4000],
      ['Recipes', 900],
    ]);
  });

  it('runs a checkout', async () => {
    const order = await buy(createClient({ baseUrl }), 'KETTLE', 2, {
      email: 'a@example.com',
      billingAddress: ADDRESS,
    });
    expect(order).toMatchObject({ checkoutState: 'completed', taxTotal: 1600, shippingTotal: 500, total: 10_100 });
  });

  it('asks for the token at each request, and uploads a file', async () => {
    const session: { token?: string } = {};
    const api = createClient({ baseUrl, token: () => session.token });
    const png = await sharp({ create: { width: 2, height: 2, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
    const file = new Blob([new Uint8Array(png)]);
    await expect(dataOf(api.GET('/api/v2/admin/orders'))).rejects.toMatchObject({
      status: 401,
      message: expect.stringContaining('Sign in'),
    });
    session.token = await signIn(api, ADMIN);
    expect(await addPhoto(api, 'KETTLE', file)).toMatchObject({ '@type': 'ProductImage', type: 'main' });
  });

  it('throws a refusal with its violations', async () => {
    const failure = await buy(createClient({ baseUrl }), 'KETTLE', 0, {}).catch((error) => error);
    expect(failure).toBeInstanceOf(ApiFailure);
    expect(failure).toMatchObject({ status: 422, violations: [{ propertyPath: 'quantity' }] });
  });

  it('compiles, and refuses wrong paths, bodies and fields', async () => {
    const compiler = join(root, 'node_modules/typescript/bin/tsc');
    const options = '--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --customConditions source';
    const args = [compiler, ...options.split(' '), 'test/clients/storefront.ts'];
    const complaints = await new Promise((resolve) =>
      execFile(process.execPath, args, { cwd: root }, (error, stdout) => resolve(stdout || error)),
    );
    expect(complaints).toBeNull();
  });
});

describe('cartwright client', () => {
  function client(args: string[], env = {}) {
    const place = { DATABASE_URL: app.settings.databaseUrl!, CARTWRIGHT_DATA_DIR: app.settings.dataDir };
    return runSource('apps/server/src/main.ts', ['client', ...args], { ...place, ...env }).ended;
  }

  it('finds the types in the package current (else run `npm run client:generate`)', async () => {
    expect(await client([join(root, 'libs/client/src/schema.ts'), '--check'])).toMatchObject({ status: 0, stderr: '' });
  });

  it("writes the types of a shop's own API, for one section", async () => {
    const file = join(app.settings.dataDir, 'storefront/api.ts');
    const config = join(app.settings.dataDir, 'customised');
    mkdirSync(join(config, 'api'), { recursive: true });
    writeFileSync(join(config, 'api/product.yaml'), 'Product: { fields: { shortDescription: { name: teaser } } }');
    expect(await client([file, '--section', 'shop'], { CARTWRIGHT_CONFIG_DIR: config })).toMatchObject({ status: 0 });
    const source = readFileSync(file, 'utf8');
    expect(source).toContain('teaser: string | null;');
    expect(source).not.toContain('"/api/v2/admin/');
  });
});
