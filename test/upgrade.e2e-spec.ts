import pg from 'pg';
import { DataSource } from 'typeorm';
import { schemaChanges } from '#lib/platform';
import { migrations } from '../migrations/index.js';
import {
  checkOut,
  createTestDatabase,
  fillCart,
  shop as smallShop,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from './support/index.js';
import { SHOP, urlOf } from './support/paths.js';

let today: TestApp;
let upgraded: TestApp;
let old: Awaited<ReturnType<typeof createTestDatabase>>;
let order: Awaited<ReturnType<typeof checkOut>>;
let cart: Awaited<ReturnType<typeof fillCart>>;

/** Gives the first schema all that it has columns for of today's rows. */
async function writeFirstSchema(url: string) {
  // The second migration adds what the first needs to take an order: the counters.
  const first = new DataSource({
    type: 'postgres',
    driver: pg,
    url,
    migrations: migrations.slice(0, 2),
    migrationsTableName: 'migration',
  });
  await (await first.initialize()).runMigrations();
  await first.transaction(async (manager) => {
    await manager.query('set local session_replication_role = replica');
    const tables = await manager.query(`select oid::regclass::text as name,
        exists (select from pg_attribute where attrelid = pg_class.oid and attname = 'id' and attidentity <> '') as "isCounted"
      from pg_class where relkind = 'r' and relnamespace = 'public'::regnamespace and relname not in ('migration', 'snapshot_version')`);
    for (const { name, isCounted } of tables) {
      if ((await today.database.query('select where to_regclass($1) is null', [name])).length > 0) continue;
      const [{ rows }] = await today.database.query<{ rows: string }>(
        `select json_agg(t)::text as rows from ${name} t`,
      );
      await manager.query(`insert into ${name} select * from json_populate_recordset(null::${name}, $1)`, [rows]);
      if (isCounted)
        await manager.query(`select setval(pg_get_serial_sequence($1, 'id'), max(id)) from ${name}`, [name]);
    }
    await manager.query(`select setval('order_number', max(number::bigint)) from "order"`);
  });
  await first.destroy();
}

beforeAll(async () => {
  today = await startApp();
  await today.load(smallShop);
  order = await checkOut(today.http, { KETTLE: 3, APRON_SMALL: 2 });
  await succeeded((await signInAdmin(today.http)).patch(`/api/v2/admin/payments/${order.payments[0].id}/complete`, {}));
  cart = await fillCart(today.http, { RECIPES: 1 });
  old = await createTestDatabase({ migrated: false });
  await writeFirstSchema(old.url);
  upgraded = await startApp({ env: { DATABASE_URL: old.url } });
});
afterAll(async () => {
  await upgraded?.close();
  await old.drop();
  await today.close();
});

describe('a database with the first schema and rows in it, after all later migrations', () => {
  it('has the schema that the entities ask for', async () => {
    expect((await schemaChanges(upgraded.database.dataSource)).up).toEqual([]);
  });

  it('shows its catalogue, its search results, its order and its cart as before', async () => {
    for (const url of [`${SHOP}/products`, `${SHOP}/taxons`, `${SHOP}/search?q=kettle`, urlOf(order), urlOf(cart)]) {
      expect(await succeeded(upgraded.http.get(url))).toEqual(await succeeded(today.http.get(url)));
    }
  });

  it('signs its users in, ships the old order and takes a new one', async () => {
    const admin = await signInAdmin(upgraded.http);
    await succeeded(admin.patch(`/api/v2/admin/shipments/${order.shipments[0].id}/ship`, {}));
    expect((await upgraded.http.get(urlOf(order))).body.state).toBe('fulfilled');
    const next = await checkOut(await signInCustomer(upgraded.http), { APRON_SMALL: 8 }, { email: undefined });
    expect(Number(next.number)).toBe(Number(order.number) + 1);
  });
});
