// Runs the built server (dist/) for a conformance runner, on an embedded database in a temporary folder.
import { ApiModels } from '#lib/api';
import { hashPassword } from '#lib/auth';
import { storeFixtures } from '#lib/imports';
import { Jobs } from '#lib/platform';
import { startBuiltApp } from '../support/built-app.mjs';
import { startSmtp } from '../support/smtp.mjs';

let app, database, emptyTables, close, mail;
const hashes = new Map();

/** Argon2 is slow on purpose, and the cases share a few passwords. */
function rememberedHash(password) {
  if (!hashes.has(password)) hashes.set(password, hashPassword(password));
  return hashes.get(password);
}

export async function start() {
  mail = await startSmtp();
  const env = { CARTWRIGHT_PASSWORD_MIN_LENGTH: '6', CARTWRIGHT_THROTTLING: 'false', SMTP_URL: mail.url };
  try {
    ({ app, database, emptyTables, close } = await startBuiltApp(env));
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
  await close?.();
  await mail?.close();
  close = mail = undefined;
}
