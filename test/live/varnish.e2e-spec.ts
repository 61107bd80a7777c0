import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { importCatalogue, readCatalogue } from '#lib/imports';
import { Purger } from '#lib/live';
import {
  checkOut,
  CUSTOMER,
  fillCart,
  type HttpClient,
  shopWith,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { adminIri, SHOP } from '../support/paths.js';
import { until } from '../support/until.js';
import { startRecorder } from './recorder.js';

const { VARNISHD } = process.env;

(VARNISHD ? describe : describe.skip)('behind Varnish, with the VCL in deploy/', () => {
  let shop: TestApp;
  let admin: HttpClient;
  let varnish: ChildProcess;
  let folder: string;
  let front: string;
  let customerIri: string;

  async function read(path: string, headers: Record<string, string> = {}) {
    const response = await fetch(front + (path.startsWith('/api') ? path : SHOP + path), { headers });
    const text = await response.text();
    return {
      status: response.status,
      cache: response.headers.get('x-cache'),
      headers: response.headers,
      body: text && JSON.parse(text),
    };
  }

  /** Leaves these answers in the cache, and no repeat of an earlier purge that could drop them by chance. */
  async function keep(...paths: string[]) {
    await flush();
    await shop.database.query('delete from stale_table');
    await flush();
    for (const path of paths) {
      await read(path);
      expect([path, (await read(path)).cache]).toEqual([path, 'HIT']);
    }
  }
  const flush = () => shop.app.get(Purger).flush();
  const codesAt = async (path: string) =>
    (await read(path)).body['hydra:member'].map(({ code }: { code: string }) => code);

  beforeAll(async () => {
    const free = await startRecorder();
    front = free.url;
    shop = await startApp({ env: { CARTWRIGHT_PURGE_URLS: front, CARTWRIGHT_LOG_LEVEL: 'error' } });
    const ids = await shop.load(
      shopWith({
        Locale: { german: { code: 'de_DE' } },
        Channel: { web: { locales: ['@english', '@german'] } },
        ProductTranslation: { kessel: { translatable: '@kettle', locale: 'de_DE', name: 'Kessel', slug: 'kessel' } },
      }),
    );
    customerIri = `/customers/${ids.customer.id}`;
    const { port } = new URL(await shop.listen());

    // Varnish compiles and runs as a user of its own.
    chmodSync((folder = mkdtempSync(join(tmpdir(), 'cartwright-varnish-'))), 0o755);
    const vcl = readFileSync(join(import.meta.dirname, '../../deploy/varnish/default.vcl'), 'utf8');
    writeFileSync(join(folder, 'default.vcl'), vcl.replace('"3000"', `"${port}"`), { mode: 0o644 });
    const file = ['-f', join(folder, 'default.vcl')];
    free.close();
    const options = [
      '-F',
      '-T',
      'none',
      '-a',
      new URL(front).host,
      '-n',
      join(folder, 'work'),
      '-s',
      'malloc,16m',
      '-l',
      '2m',
    ];
    varnish = spawn(VARNISHD!, [...options, ...file], { stdio: ['ignore', 'ignore', 'pipe'] });
    let output = '';
    varnish.stderr!.on('data', (text) => (output += text));
    await until(() => {
      if (varnish.exitCode !== null) throw new Error(`Varnish did not start: ${output}`);
      return read('/locales').catch(() => false);
    });
    await shop.database.query('update stale_table set due_at = now()');
    admin = await signInAdmin(shop.http);
  }, 120_000);

  afterAll(async () => {
    await shop.close();
    if (varnish.kill()) await once(varnish, 'exit');
    rmSync(folder, { recursive: true, force: true });
  });

  it('answers a second read from the cache, by language, and with 304', async () => {
    await keep('/products/KETTLE');
    const { headers } = await read('/products/KETTLE', { cookie: 'storefront=1' });
    expect([headers.get('x-cache'), headers.get('cache-control'), headers.get('cache-tags')]).toEqual([
      'HIT',
      'public, max-age=0',
      null,
    ]);
    expect((await read('/products/KETTLE', { 'accept-language': 'de' })).body.name).toBe('Kessel');
    expect((await read('/products/KETTLE')).body.name).toBe('Kettle');
    expect(await read('/products/KETTLE', { 'if-none-match': headers.get('etag')! })).toMatchObject({
      status: 304,
      cache: 'HIT',
    });
  });

  it('shows a new price at once, also through include, and keeps what has not changed', async () => {
    await keep('/product-variants/KETTLE', '/products/KETTLE?include=variants', '/taxons');
    const { channelPricings } = await succeeded(admin.get(adminIri('product-variants/KETTLE')));
    const repriced = { WEB: { '@id': channelPricings.WEB['@id'], price: 4400 } };
    await succeeded(admin.put(adminIri('product-variants/KETTLE'), { channelPricings: repriced }));

    expect(await read('/product-variants/KETTLE')).toMatchObject({ cache: 'MISS', body: { price: 4400 } });
    expect((await read('/products/KETTLE?include=variants')).body.variants[0].price).toBe(4400);
    expect((await read('/taxons')).cache).toBe('HIT');
  });

  it('shows a child that is added, and both parents of one that is moved', async () => {
    const childrenOf = async (code: string) => (await read(`/taxons/${code}`)).body.children;
    await keep('/taxons', '/taxons/MENU');
    const translations = { en_US: { name: 'Garden', slug: 'garden' } };
    await succeeded(admin.post(adminIri('taxons'), { code: 'GARDEN', parent: adminIri('taxons/MENU'), translations }));
    expect(await codesAt('/taxons')).toContain('GARDEN');

    await keep('/taxons/MENU', '/taxons/KITCHEN');
    await succeeded(admin.put(adminIri('taxons/GARDEN'), { parent: adminIri('taxons/KITCHEN') }));
    expect([await childrenOf('MENU'), await childrenOf('KITCHEN')]).toEqual([
      [`${SHOP}/taxons/KITCHEN`],
      [`${SHOP}/taxons/GARDEN`],
    ]);
  });

  it('shows the stock that an order has taken', async () => {
    await keep('/product-variants/APRON_LARGE');
    await checkOut(shop.http, { APRON_LARGE: 10 });
    await flush();
    expect((await read('/product-variants/APRON_LARGE')).body.inStock).toBe(false);
  });

  it("shows the prices that a catalog promotion's job has set", async () => {
    const sale = {
      ...{ code: 'SALE', name: 'Sale', channels: [adminIri('channels/WEB')] },
      scopes: [{ type: 'for_products', configuration: { products: ['RECIPES'] } }],
      actions: [{ type: 'percentage_discount', configuration: { amount: 0.5 } }],
    };
    await succeeded(admin.post(adminIri('catalog-promotions'), sale));
    await keep('/product-variants/RECIPES');
    await shop.jobs.drain();
    await flush();
    expect((await read('/product-variants/RECIPES')).body.price).toBe(450);
  });

  it('finds an imported product by a search that had found nothing', async () => {
    await keep('/search?q=lamp');
    await importCatalogue(
      shop.app,
      await readCatalogue(Buffer.from('Handle,Title,Variant Price\nlamp,Desk lamp,40.00\n')),
    );
    await flush();
    expect(await codesAt('/search?q=lamp')).toEqual(['lamp']);
  });

  it('serves no cart, account or admin answer to someone else', async () => {
    const { token } = await succeeded(shop.http.post(`${SHOP}/customers/token`, CUSTOMER));
    const owner = { authorization: `Bearer ${token}` };
    const cart = (await fillCart(shop.http.with(owner), { KETTLE: 1 }))['@id'];
    for (const path of [cart, customerIri, '/addresses', '/orders']) {
      await read(path, owner);
      expect(await read(path, owner)).toMatchObject({ status: 200, cache: 'MISS' });
      expect([401, 404]).toContain((await read(path)).status);
    }
    expect((await read(adminIri('products'))).status).toBe(401);

    const guestCart = (await fillCart(shop.http, { KETTLE: 1 }))['@id'];
    await read(guestCart);
    expect(await read(guestCart)).toMatchObject({ status: 200, cache: 'MISS' });
  });

  it('takes no ban that came through a proxy', async () => {
    const headers = { 'apiplatform-ban-regex': '.', 'x-forwarded-for': '192.0.2.1' };
    expect((await fetch(front, { method: 'BAN', headers })).status).toBe(405);
  });
});
