import pg from 'pg';
import { tally } from './support/answers.js';
import { type Answer, fillCart, item, runSql, shop as smallShop, startApp, type TestApp } from './support/index.js';
import { SHOP, urlOf } from './support/paths.js';
import { times } from './support/times.js';
import { until } from './support/until.js';

let shop: TestApp;
let holder: pg.Client;
let add: () => Promise<Answer>;

beforeAll(async () => {
  shop = await startApp({
    env: {
      CARTWRIGHT_LOG_LEVEL: 'error',
      CARTWRIGHT_POOL_SIZE: '2',
      CARTWRIGHT_POOL_QUEUE: '3',
      CARTWRIGHT_LOCK_TIMEOUT: '2s',
      CARTWRIGHT_STATEMENT_TIMEOUT: '3s',
      CARTWRIGHT_REQUEST_TIMEOUT: '3s',
    },
  });
  await shop.load(smallShop);
  const cart = await fillCart(shop.http, { KETTLE: 1 });
  add = () => shop.http.post(`${urlOf(cart)}/items`, item('KETTLE'));
});
afterAll(() => shop.close());
afterEach(() => holder?.end());

async function lockCarts() {
  holder = new pg.Client(shop.settings.databaseUrl);
  await holder.connect();
  await holder.query('begin; select from "order" for update');
}

const unavailable = (reason: string) => ({
  status: 503,
  headers: { 'retry-after': '1' },
  body: { 'hydra:description': expect.stringContaining(reason) },
});

it('gives up on a lock that is not released', async () => {
  await lockCarts();
  expect(await add()).toMatchObject(unavailable('too busy'));
});

it('cancels a statement that runs too long', async () => {
  await expect(shop.database.query('select pg_sleep(60)')).rejects.toMatchObject({ code: '57014' });
});

it('refuses new requests while the queue for the database is full, but stays live and serves the queue', async () => {
  await lockCarts();
  const queued = times(5, add);
  await until(() => shop.database.load.waitingCount === 3);
  expect(await shop.http.get(`${SHOP}/products`)).toMatchObject(unavailable('overloaded'));
  expect((await shop.http.get('/health/live')).status).toBe(200);
  await holder.query('rollback');
  expect(tally(await Promise.all(queued))).toEqual({ 201: 5 });
  expect((await shop.http.get(`${SHOP}/products`)).status).toBe(200);
});

it('answers a request that takes too long, whatever it waits for', async () => {
  const stuck = jest.spyOn(shop.database, 'query').mockReturnValueOnce(new Promise(() => {}));
  expect(await shop.http.get(`${SHOP}/products`)).toMatchObject(unavailable('too long'));
  stuck.mockRestore();
});

it('answers 503 to a request whose connection is cut, and serves the next', async () => {
  await lockCarts();
  const waiting = add();
  const cut = `select pg_terminate_backend(pid) from pg_stat_activity
    where datname = current_database() and wait_event_type = 'Lock'`;
  await until(async () => (await runSql(shop.settings.databaseUrl!, cut)).length > 0);
  expect(await waiting).toMatchObject(unavailable('away'));
  await holder.query('rollback');
  expect((await add()).status).toBe(201);
});
