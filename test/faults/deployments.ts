// `npm run test:deployments`: the built server with workers, PgBouncer and a replica, and its backups.
import assert from 'node:assert/strict';
import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import type { HttpClient } from '../support/http-client.js';
import { SHOP } from '../support/paths.js';
import { shop } from '../support/shop.js';
import { runSql } from '../support/sql.js';
import { checkOut, fillCart, signInAdmin, succeeded } from '../support/steps.js';
import { times } from '../support/times.js';
import { picture, postForm } from '../support/walk/forms.js';
import { clientOf } from './client.js';
import { startInboxes } from './inboxes.js';
import { PGBOUNCER, startPgBouncer, startReplica } from './neighbours.js';
import { childrenOf, type Server, Site, within } from './site.js';

const site = new Site();
let server: Server;
let http: HttpClient;
let admin: HttpClient;

before(async () => {
  await site.load(shop);
  server = await site.serve({ CARTWRIGHT_RUN_JOBS: 'false' });
  http = clientOf([server]);
  admin = await signInAdmin(http);
});
after(() => site.close());

const metricsOf = async ({ stdout }: Server) => (await fetch(/Metrics: (\S+)/.exec(stdout)![1])).text();

const lock = (rows: string) => site.hold(`select from ${rows} for update`);

void describe('serve --workers 2', () => {
  let workers: Server;
  before(async () => {
    workers = await site.serve(
      { CARTWRIGHT_METRICS_PORT: '0', CARTWRIGHT_LOG_LEVEL: 'info', CARTWRIGHT_RUN_JOBS: 'false' },
      '--workers',
      '2',
    );
  });
  const read = () => clientOf([workers]).get(`${SHOP}/products/KETTLE`, { connection: 'close' });
  const answeringProcesses = async () =>
    new Set((await Promise.all(times(20, read))).map(({ headers }) => String(headers['x-request-id']).split('-')[0]));

  it('shares the port, and sums the metrics on a port of their own', async () => {
    assert.equal((await answeringProcesses()).size, 2);
    const counted =
      'cartwright_request_duration_seconds_count{method="GET",route="/api/v2/shop/products/:code",status="200"} 20';
    assert.ok((await metricsOf(workers)).includes(counted));
    assert.equal((await fetch(`${workers.origin}/metrics`)).status, 404);
  });

  it('logs each request as JSON with its id, and not the token in its URL', async () => {
    const { tokenValue } = await fillCart(http, {});
    await clientOf([workers]).get(`${SHOP}/orders/${tokenValue}`, { 'x-request-id': 'from-the-proxy' });
    await within(10, 'the log', () => workers.stderr.includes('from-the-proxy'));
    const lines = workers.stderr
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line));
    const { level, route, status } = lines.find(({ requestId }) => requestId === 'from-the-proxy');
    assert.deepEqual([level, route, status], ['info', `${SHOP}/orders/:tokenValue`, 200]);
    assert.ok(!workers.stderr.includes(tokenValue));
  });

  it('replaces a worker that dies', async () => {
    process.kill(childrenOf(workers.pid)[0], 'SIGKILL');
    await within(10, 'the death to be noticed', () => workers.stderr.includes('ended with SIGKILL'));
    await within(60, 'a new worker', async () => (await answeringProcesses()).size === 2);
  });

  it('finishes a request under way when it is told to stop, and takes no new one', async () => {
    const { tokenValue } = await fillCart(http, {});
    const { origin } = workers;
    const unlock = await lock('"order"');
    const adding = clientOf([workers]).post(`${SHOP}/orders/${tokenValue}/items`, {
      productVariant: 'KETTLE',
      quantity: 1,
    });
    await within(
      10,
      'the request to wait',
      async () => (await site.sql('select from pg_locks where not granted')).length,
    );
    const ended = workers.end();
    // Node's cluster leaves a connection unanswered if it arrives just as the last worker stops listening.
    await within(10, 'the port to close', () =>
      fetch(`${origin}/health/live`, { signal: AbortSignal.timeout(500) }).then(
        () => false,
        (error) => error.cause?.code === 'ECONNREFUSED',
      ),
    );
    await unlock();
    assert.deepEqual([(await adding).status, await ended], [201, 0]);
  });
});

void describe('behind PgBouncer', { skip: !PGBOUNCER && !process.env.CI && 'apt-get install pgbouncer' }, () => {
  it('checks out, with and without keys, runs jobs and keeps its timeouts', async (test) => {
    const [inboxes, bouncer] = [await startInboxes(), await startPgBouncer(site)];
    const starting = site.serve({
      DATABASE_URL: bouncer.url,
      CARTWRIGHT_PGBOUNCER: 'true',
      CARTWRIGHT_LOCK_TIMEOUT: '2s',
      SMTP_URL: inboxes.smtpUrl,
    });
    test.after(async () => {
      await starting.then(
        (started) => started.end(),
        () => {},
      );
      await bouncer.stop();
      inboxes.close();
    });
    const pooled = await starting;
    const clients = [clientOf([pooled]), clientOf([pooled], { answered: 0, retried: 0, replayed: 0 })];
    const orders = await Promise.all(
      times(12, (i) => checkOut(clients[i % 2], { KETTLE: 2 }, { email: `pooled${i}@example.com` })),
    );
    assert.deepEqual(
      orders.map(({ total }) => total),
      times(12, () => 10_100),
    );
    await succeeded((await signInAdmin(clients[0])).put('/api/v2/admin/tax-categories/GOODS', { name: 'Wares' }));
    await within(30, 'the mail', () => inboxes.recipients().filter((to) => to.startsWith('pooled')).length === 12);
    assert.equal(pooled.stderr, '');

    const { tokenValue } = await fillCart(http, {});
    const unlock = await lock('"order"');
    const adding = clients[0].post(`${SHOP}/orders/${tokenValue}/items`, { productVariant: 'KETTLE', quantity: 1 });
    assert.equal((await adding.finally(unlock)).status, 503);
  });
});

void describe('with a streaming replica', () => {
  let replica: Awaited<ReturnType<typeof startReplica>>;
  let reading: Server;
  const shopper = () => clientOf([reading]);
  const isInUse = async () => (await metricsOf(reading)).includes('cartwright_replicas_in_use 1');
  const shownPrice = async () => (await succeeded(shopper().get(`${SHOP}/product-variants/KETTLE`))).price;
  const setPrice = (cents: number) =>
    site.sql(
      `update channel_pricing set price = ${cents} from product_variant v where v.id = product_variant_id and code = 'KETTLE'`,
    );

  /** Runs `work` while the replica is in use but applies nothing. */
  async function whileBehind(work: () => Promise<void>) {
    const [{ position }] = await site.sql('select pg_current_wal_lsn() as position');
    const hasAll = `select where pg_last_wal_replay_lsn() >= '${position}'`;
    await within(30, 'the replica', async () => (await runSql(replica.url, hasAll)).length > 0 && isInUse());
    await runSql(replica.url, 'select pg_wal_replay_pause()');
    await work().finally(() => runSql(replica.url, 'select pg_wal_replay_resume()'));
  }

  before(async () => {
    replica = await startReplica(site);
    reading = await site.serve({
      DATABASE_REPLICA_URLS: replica.url,
      CARTWRIGHT_REPLICA_LAG: '8s',
      CARTWRIGHT_METRICS_PORT: '0',
    });
  });
  after(async () => {
    await reading?.end();
    await replica?.stop();
  });

  it('reads the catalogue from it, but checks out on the primary', () =>
    whileBehind(async () => {
      await setPrice(5000);
      assert.equal(await shownPrice(), 4000);
      const order = await checkOut(shopper(), { KETTLE: 1 });
      assert.equal((await succeeded(shopper().get(order['@id']))).total, 6500);
    }));

  it('asks the primary for a row that it lacks, and for everything after a change of settings', () =>
    whileBehind(async () => {
      await setPrice(6000);
      await succeeded(
        admin.post('/api/v2/admin/taxons', { code: 'NEW', translations: { en_US: { name: 'New', slug: 'new' } } }),
      );
      assert.deepEqual([(await shopper().get(`${SHOP}/taxons/NEW`)).status, await shownPrice()], [200, 5000]);
      await site.sql('update tax_rate set amount = 0.25');
      await fillCart(shopper(), { KETTLE: 1 });
      assert.equal(await shownPrice(), 6000);
    }));

  it('stops using it when it falls too far behind', () =>
    whileBehind(async () => {
      await setPrice(7000);
      assert.equal(await shownPrice(), 6000);
      await within(20, 'the new price', async () => (await shownPrice()) === 7000);
    }));

  it('loses no read when it dies', async () => {
    await within(30, 'the replica', isInUse);
    await replica.stop();
    assert.equal(await shownPrice(), 7000);
    await reading.end();
  });
});

void describe('a backup', () => {
  const file = `${site.folder}.tar.gz`;
  after(() => rmSync(file, { force: true }));

  async function contentsOf(where: Site) {
    const tables = await where.sql(`select oid::regclass::text as name from pg_class
      where relnamespace = 'public'::regnamespace and relkind = 'r' order by 1`);
    const digests = tables.map(
      ({ name }) => `select '${name}', md5(string_agg(t::text, '' order by t::text)) from ${name} t`,
    );
    return where.sql(`${digests.join(' union all ')} order by 1`);
  }

  it('of a running shop restores into an empty folder with equal data and files', async (test) => {
    const copy = new Site({ CARTWRIGHT_RUN_JOBS: 'false' });
    test.after(() => copy.close());
    const image = await succeeded(postForm(admin, '/api/v2/admin/products/KETTLE/images', { file: await picture() }));
    const order = await checkOut(http, { APRON_SMALL: 2 });
    await site.command('backup', file);
    assert.equal(statSync(file).mode & 0o777, 0o600);

    await copy.command('restore', file);
    const restored = clientOf([await copy.serve()]);
    assert.deepEqual(await contentsOf(copy), await contentsOf(site));
    assert.deepEqual(
      (await restored.get(new URL(image.path).pathname)).bytes,
      (await http.get(new URL(image.path).pathname)).bytes,
    );
    assert.equal((await restored.get(new URL(image.path).pathname)).status, 200);
    assert.ok((await checkOut(restored, { KETTLE: 1 })).number > order.number);
    await assert.rejects(copy.command('restore', file), { stderr: /is not empty/ });
  });

  it('made while orders come in has all that were placed before it, each of them whole', async (test) => {
    const copy = new Site({ CARTWRIGHT_RUN_JOBS: 'false' });
    test.after(() => copy.close());
    rmSync(file);
    const placed = 'select count(*)::integer from "order" where number is not null';
    const [{ count: before }] = await site.sql(placed);
    let isSaving = true;
    const saving = site.command('backup', file).finally(() => (isSaving = false));
    for (let buyer = 0; isSaving && buyer < 2000; buyer++) await checkOut(http, { KETTLE: 1 });
    await saving;

    await copy.command('restore', file);
    await copy.serve();
    assert.ok((await copy.sql(placed))[0].count > before);
    const torn = `select id from "order" where number is not null
      and items_total is distinct from (select sum(total) from order_item where order_id = "order".id)`;
    assert.deepEqual(await copy.sql(torn), []);
  });

  it('that is cut short is refused, and leaves the folder empty', async (test) => {
    const copy = new Site();
    test.after(() => copy.close());
    writeFileSync(file, readFileSync(file).subarray(0, -1000));
    await assert.rejects(copy.command('restore', file), { stderr: /not a whole Cartwright backup/ });
    assert.throws(() => statSync(join(copy.folder, 'postgres')));
  });
});
