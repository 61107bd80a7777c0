// Runs the built server (dist/) for a conformance runner, on an embedded database in a temporary folder.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createApp, loadSettings } from '../../dist/apps/server/src/index.js';
import { ApiModels } from '#lib/api';
import { hashPassword } from '#lib/auth';
import { storeFixtures } from '#lib/imports';
import { Database, Jobs } from '#lib/platform';
import { startSmtp } from '../support/smtp.mjs';

const KEPT_TABLES = ['snapshot_version', 'stored_secret', 'migration'];

let app, database, mail, dataDir, emptyTables;
const hashes = new Map();

/** Argon2 is slow on purpose, and the cases share a few passwords. */
function rememberedHash(password) {
  if (!hashes.has(password)) hashes.set(password, hashPassword(password));
  return hashes.get(password);
}

export async function start() {
  dataDir = mkdtempSync(join(tmpdir(), 'cartwright-conformance-'));
  mail = await startSmtp();
  const settings = loadSettings({
    CARTWRIGHT_DATA_DIR: dataDir,
    CARTWRIGHT_CONFIG_DIR: join(dataDir, 'config'),
    CARTWRIGHT_PASSWORD_MIN_LENGTH: '6',
    CARTWRIGHT_THROTTLING: 'false',
    SMTP_URL: mail.url,
  });
  try {
    app = await createApp({ settings });
    database = app.get(Database);
    await database.dataSource.query('ALTER SYSTEM SET fsync = off');
    await database.query('SELECT pg_reload_conf()');
    const tables = await database.query(
      `SELECT quote_ident(tablename) AS name FROM pg_tables WHERE schemaname = 'public' AND tablename <> ALL($1)`,
      [KEPT_TABLES],
    );
    // In one statement, foreign keys are checked only once every table is empty.
    emptyTables = `WITH ${tables.map(({ name }, index) => `t${index} AS (DELETE FROM ${name})`).join()} SELECT`;
    await app.listen(0, '127.0.0.1');
    return { baseUrl: await app.getUrl() };
  } catch (error) {
    await stop();
    throw error;
  }
}

export async function load(graph) {
  await app.get(Jobs).clear();
  return database.transaction(async (tx) => {
    await tx.query(emptyTables);
    await tx.query(`SELECT setval(to_regclass('order_number'), 1, false)`);
    return storeFixtures(tx, app.get(ApiModels), graph, rememberedHash);
  });
}

export async function patch(className, where, set) {
  const metadata = database.dataSource.getMetadata(className);
  const values = [];
  const pairs = (fields) =>
    Object.entries(fields).map(
      ([field, value]) => `"${metadata.findColumnWithPropertyName(field).databaseName}" = $${values.push(value)}`,
    );
  const rows = await database.query(
    `UPDATE "${metadata.tableName}" SET ${pairs(set).join()} WHERE ${pairs(where).join(' AND ')} RETURNING id`,
    values,
  );
  if (rows.length !== 1) throw new Error(`${rows.length} rows of ${className} match ${JSON.stringify(where)}.`);
}

export async function emails() {
  await app.get(Jobs).drain();
  return mail.recipients().map((to) => ({ to }));
}

export async function stop() {
  app?.getHttpServer().closeAllConnections();
  await app?.close();
  await mail?.close();
  if (dataDir) rmSync(dataDir, { recursive: true, force: true });
  app = mail = dataDir = undefined;
}
