// The built server (dist/) in this process, on an embedded database in a temporary folder.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp, loadSettings } from '../../dist/apps/server/src/index.js';
import { Database } from '#lib/platform';

const OWN_TABLES = ['snapshot_version', 'stored_secret', 'migration'];

/** `emptyTables` is a statement that deletes all rows but the server's own and those of `keptTables`. */
export async function startBuiltApp(env, keptTables = []) {
  const dataDir = mkdtempSync(join(tmpdir(), 'cartwright-built-'));
  let app;

  async function close() {
    app?.getHttpServer().closeAllConnections();
    await app?.close();
    rmSync(dataDir, { recursive: true, force: true });
  }

  try {
    const folders = { CARTWRIGHT_DATA_DIR: dataDir, CARTWRIGHT_CONFIG_DIR: join(dataDir, 'config') };
    app = await createApp({ settings: loadSettings({ ...folders, ...env }) });
    const database = app.get(Database);
    await database.dataSource.query('ALTER SYSTEM SET fsync = off');
    await database.query('SELECT pg_reload_conf()');
    const tables = await database.query(
      `SELECT quote_ident(tablename) AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL($1)`,
      [[...OWN_TABLES, ...keptTables]],
    );
    // In one statement, foreign keys are checked only once every table is empty.
    const emptyTables = `WITH ${tables.map(({ name }, index) => `t${index} AS (DELETE FROM ${name})`).join()} SELECT`;
    return { app, database, emptyTables, close };
  } catch (error) {
    await close();
    throw error;
  }
}
