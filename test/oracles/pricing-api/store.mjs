// The built server (dist/) on an embedded database in a temporary folder, spoken to without a socket.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp, loadSettings } from '../../../dist/apps/server/src/index.js';
import { ApiModels } from '#lib/api';
import { storeFixtures } from '#lib/imports';
import { Database, Jobs } from '#lib/platform';

const ADMIN = { email: 'admin@example.com', password: 'oracle-password' };
const KEPT_TABLES = ['snapshot_version', 'stored_secret', 'migration', 'admin_user', 'currency', 'locale'];

export async function openStore() {
  const dataDir = mkdtempSync(join(tmpdir(), 'cartwright-oracle-'));
  const settings = loadSettings({
    CARTWRIGHT_DATA_DIR: dataDir,
    CARTWRIGHT_CONFIG_DIR: join(dataDir, 'config'),
    CARTWRIGHT_RUN_JOBS: 'false',
  });
  const app = await createApp({ settings });
  const database = app.get(Database);
  await database.dataSource.query('ALTER SYSTEM SET fsync = off');
  await database.query('SELECT pg_reload_conf()');
  const tables = await database.query(
    `SELECT quote_ident(tablename) AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL($1)`,
    [KEPT_TABLES],
  );
  // In one statement, foreign keys are checked only once every table is empty.
  const emptyTables = `WITH ${tables.map(({ name }, index) => `t${index} AS (DELETE FROM ${name})`).join()} SELECT`;

  const client = (section, headers) => async (method, path, body) => {
    const type = method === 'PATCH' ? 'application/merge-patch+json' : 'application/ld+json';
    const response = await app.inject({
      method,
      url: `/api/v2/${section}/${path}`,
      payload: body && JSON.stringify(body),
      headers: { ...headers, ...(body && { 'content-type': type }) },
    });
    if (response.statusCode < 300) return response.json();
    const error = new Error(`${method} ${section}/${path} answered ${response.statusCode}: ${response.body}`);
    throw Object.assign(error, { violations: response.json().violations });
  };

  const administrator = { email: ADMIN.email, plainPassword: ADMIN.password, username: 'admin', localeCode: 'en_US' };
  const graph = { AdminUser: { admin: { ...administrator, enabled: true } } };
  await database.transaction((tx) => storeFixtures(tx, app.get(ApiModels), graph));
  const { token } = await client('admin')('POST', 'administrators/token', ADMIN);
  const admin = client('admin', { authorization: `Bearer ${token}` });
  await admin('POST', 'currencies', { code: 'USD' });
  await admin('POST', 'locales', { code: 'en_US' });

  return {
    admin,
    shop: client('shop'),
    runJobs: () => app.get(Jobs).drain(),
    /** Leaves the administrator, the currency and the locale. */
    empty: () => database.query(emptyTables),
    storedOrder: (tokenValue) =>
      database.dataSource.getRepository('Order').findOneOrFail({
        where: { tokenValue },
        relations: { items: true, shipments: true, payments: true, promotions: true },
      }),
    async close() {
      await app.close();
      rmSync(dataDir, { recursive: true, force: true });
    },
  };
}
