// A process of its own that holds the test server and its migrated template, and cleans up however jest ends.
import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DataSource } from 'typeorm';
import { DatabaseServer } from '#lib/platform';
import { loadSettings } from '#lib/settings';
import { migrations } from '../../migrations/index.js';
import { runSql, withDatabaseName } from './sql.js';

const finished = new Promise((resolve) => {
  for (const event of ['disconnect', 'SIGINT', 'SIGTERM']) process.on(event, resolve);
  if (!process.connected) resolve(undefined);
});
const dataDir = mkdtempSync(join(tmpdir(), 'cartwright-postgres-'));
const settings = loadSettings({ DATABASE_URL: process.env.DATABASE_URL, CARTWRIGHT_DATA_DIR: dataDir });
const server = new DatabaseServer(settings);
const template = `cartwright_test_${randomBytes(4).toString('hex')}`;

try {
  const url = await server.url();
  if (!settings.databaseUrl) await runSql(url, 'ALTER SYSTEM SET fsync = off', 'SELECT pg_reload_conf()');
  await runSql(url, `CREATE DATABASE ${template}`);
  try {
    const dataSource = new DataSource({
      type: 'postgres',
      url: withDatabaseName(url, template),
      migrations,
      migrationsTableName: 'migration',
    });
    await dataSource.initialize();
    await dataSource.runMigrations().finally(() => dataSource.destroy());
    if (process.connected) process.send!({ url, template });
    await finished;
  } finally {
    const left = await runSql(url, `SELECT datname FROM pg_database WHERE starts_with(datname, '${template}')`);
    if (settings.databaseUrl) await runSql(url, ...left.map((row) => `DROP DATABASE ${row.datname} WITH (FORCE)`));
  }
} finally {
  await server.release();
  rmSync(dataDir, { recursive: true, force: true });
}
process.exit();
