import { randomBytes } from 'node:crypto';
import { connect } from 'node:net';
import { text } from 'node:stream/consumers';
import { runSql, withDatabaseName } from './sql.js';

/** A database of one's own on the run's server: a copy of the migrated template, or an empty one. */
export async function createTestDatabase({ migrated = true } = {}) {
  const { url, template, error } = JSON.parse(await text(connect(process.env.CARTWRIGHT_TEST_DATABASE_SOCKET!)));
  if (error) throw new Error(error);
  const name = `${template}_${randomBytes(4).toString('hex')}`;
  await runSql(url, `CREATE DATABASE ${name} TEMPLATE ${migrated ? template : 'template0'}`);
  return { url: withDatabaseName(url, name), drop: () => runSql(url, `DROP DATABASE IF EXISTS ${name} WITH (FORCE)`) };
}
