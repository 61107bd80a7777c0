import { ApiModels, isShared } from '#lib/api';
import { DROP_UNUSED_TRIGGERS, Purger } from '#lib/live';
import {
  fillCart,
  type HttpClient,
  shop as fixtures,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { adminIri, SHOP } from '../support/paths.js';
import { until } from '../support/until.js';
import { startRecorder } from './recorder.js';

describe('with a cache to purge', () => {
  let cache: Awaited<ReturnType<typeof startRecorder>>;
  let shop: TestApp;
  let admin: HttpClient;

  const flush = () => shop.app.get(Purger).flush();
  const tagsOf = async (path: string) => String((await shop.http.get(SHOP + path)).headers['cache-tags']);
  const bansOf = async (path: string) => {
    const tags = await tagsOf(path);
    const bans = cache.requests.filter(({ method, status }) => method === 'BAN' && status === 200);
    return bans.filter(({ headers }) => new RegExp(String(headers['apiplatform-ban-regex'])).test(tags)).length;
  };
  const hasten = () => shop.database.query('update stale_table set due_at = now()').then(flush);
  const triggers = () => shop.database.query("select from pg_trigger where tgname like 'purge%'");

  beforeAll(async () => {
    cache = await startRecorder();
    shop = await startApp({ env: { CARTWRIGHT_PURGE_URLS: cache.url, CARTWRIGHT_LOG_LEVEL: 'error' } });
    await shop.load(fixtures);
    admin = await signInAdmin(shop.http);
  });
  beforeEach(async () => {
    await flush();
    await shop.database.query('delete from stale_table');
    await flush();
    cache.requests.length = 0;
  });
  afterAll(async () => {
    await shop.close();
    cache.close();
  });

  it('tags an answer with its path and the tables that it read', async () => {
    expect((await shop.http.get(`${SHOP}/currencies`)).headers).toMatchObject({
      'cache-control': 'public, max-age=0, s-maxage=3600',
      'cache-tags': expect.stringMatching(/^\/api\/v2\/shop\/currencies,table:snapshot_version,.*table:currency/),
    });
    expect(await tagsOf('/products/APRON')).not.toContain('table:taxon_translation');
    expect(await tagsOf('/products/APRON?include=mainTaxon')).toContain('table:taxon_translation');
  });

  it('watches every table that the lists of the catalogue read', async () => {
    const lists = shop.app
      .get(ApiModels)
      .operations.filter((each) => isShared(each) && each.route.variables.length === 0);
    const filtered = [
      'search?q=aprn',
      'products?taxon=/api/v2/shop/taxons/MENU&order[price]=asc',
      'products/APRON/rich-result',
      'products/APRON/attributes',
    ];
    for (const url of [...lists.map(({ route }) => route.template), ...filtered.map((path) => `${SHOP}/${path}`)]) {
      const { status, headers } = await shop.http.get(url);
      expect([url, status, headers['cache-control']]).toEqual([url, 200, 'public, max-age=0, s-maxage=3600']);
    }
  });

  it('tags nothing private, and purges nothing for a cart', async () => {
    const cart = await fillCart(shop.http, { APRON_SMALL: 1 });
    expect((await shop.http.get(cart['@id'])).headers['cache-tags']).toBeUndefined();
    expect((await admin.get(adminIri('products'))).headers['cache-tags']).toBeUndefined();
    await flush();
    expect(cache.requests).toEqual([]);
  });

  it("purges before it answers an administrator's write, and once more for reads that were under way", async () => {
    await succeeded(admin.put(adminIri('product-variants/APRON_SMALL'), { onHand: 9 }));
    expect([await bansOf('/products'), await bansOf('/search?q=apron'), await bansOf('/taxons')]).toEqual([1, 1, 0]);
    await hasten();
    await hasten();
    expect(await bansOf('/products')).toBe(2);
  });

  it('purges nothing for a write that is rolled back or meets no row', async () => {
    await shop.database.query("update product set enabled = false where code = 'NONE'");
    const undone = shop.database.transaction(async (tx) => {
      await tx.query('update product set enabled = false');
      await flush();
      throw new Error('undone');
    });
    await expect(undone).rejects.toThrow('undone');
    await flush();
    expect(cache.requests).toEqual([]);
  });

  it('keeps one row for a table while the cache is down, and purges when it is back', async () => {
    cache.status = 503;
    for (const onHand of [8, 7, 6]) await succeeded(admin.put(adminIri('product-variants/APRON_SMALL'), { onHand }));
    await hasten();
    expect(await shop.database.query("select from stale_table where name = 'product_variant'")).toHaveLength(1);
    cache.status = 200;
    await hasten();
    expect(await bansOf('/products')).toBe(1);
  });

  it('sees the writes of a server without the setting, which takes away only triggers that nobody renews', async () => {
    const other = await startApp({ env: { DATABASE_URL: shop.settings.databaseUrl } });
    const sweep = () => other.runJob(DROP_UNUSED_TRIGGERS);
    try {
      await sweep();
      await other.database.query("update taxon_translation set name = 'Pantry' where slug = 'kitchen'");
      await until(async () => (await bansOf('/taxons')) > 0);
      expect((await other.http.get(`${SHOP}/taxons`)).headers['cache-tags']).toBeUndefined();

      await other.database.query("update watched_table set seen_at = now() - interval '2 hours'");
      await sweep();
      expect(await triggers()).toEqual([]);
    } finally {
      await other.close();
    }
  });
});
