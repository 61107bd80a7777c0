import pg from 'pg';
import { fingerprint } from './fingerprint.mjs';

const { escapeIdentifier: quote } = pg;

/** The one PostgreSQL that all targets share: its templates, their working copies and its statement counts. */
export class Postgres {
  #url;
  #client;

  /** Throws if another run holds the same server, since the two would drop each other's databases. */
  static async connect(url) {
    const postgres = new Postgres();
    postgres.#url = url;
    postgres.#client = new pg.Client(postgres.#urlOf('postgres'));
    // If the server goes away, the next query fails and the run ends in order.
    postgres.#client.on('error', () => {});
    await postgres.#client.connect();
    const [{ alone }] = await postgres.#query('SELECT pg_try_advisory_lock(1) AS alone');
    if (!alone) {
      await postgres.close();
      throw new Error('another benchmark is running; wait for it, as the two would also share the cores');
    }
    await postgres.#query('CREATE EXTENSION IF NOT EXISTS pg_stat_statements');
    return postgres;
  }

  /**
   * Names the template that was seeded from `inputs` (see `fingerprint`) on top of the template `from`. If there is
   * none, `fill` gets the URL of a database to seed, which then replaces older templates of this `name`.
   */
  async template({ name, from = 'template0', inputs, fill }) {
    const template = `${name}_${fingerprint([from, ...inputs])}`;
    const rows = await this.#query('SELECT datname FROM pg_database WHERE datname ~ $1', [`^${name}_[0-9a-f]{12}$`]);
    if (rows.some((row) => row.datname === template)) return template;

    console.error(`Seeding ${name}; later runs will reuse it`);
    // It gets its name last, so an interrupted seed is never taken for a finished one.
    const url = await this.copy(from, 'seeding');
    await fill(url);
    const seeded = new pg.Client(url);
    await seeded.connect();
    await seeded.query('VACUUM (FREEZE, ANALYZE)').finally(() => seeded.end());
    await this.#query(`ALTER DATABASE seeding RENAME TO ${quote(template)}`);
    for (const { datname } of rows) await this.#drop(datname);
    return template;
  }

  /** Makes `database` a fresh copy of `template`, and gives its URL. */
  async copy(template, database) {
    await this.#drop(database);
    await this.#query(`CREATE DATABASE ${quote(database)} TEMPLATE ${quote(template)}`);
    return this.#urlOf(database);
  }

  /** Writes out what came before, so that no turn pays for it. */
  async checkpoint() {
    await this.#query('CHECKPOINT');
  }

  async resetStatements() {
    await this.#query('SELECT pg_stat_statements_reset()');
  }

  /** Statements run in `database` since the last reset, BEGIN and COMMIT included. */
  async statements(database) {
    const [{ calls }] = await this.#query(
      `SELECT coalesce(sum(calls), 0) AS calls
       FROM pg_stat_statements(false) JOIN pg_database ON oid = dbid WHERE datname = $1`,
      [database],
    );
    return Number(calls);
  }

  /** The version, and the process that all of the server's others descend from. */
  async describe() {
    const [row] = await this.#query(
      `SELECT current_setting('server_version') AS version,
              split_part(pg_read_file('postmaster.pid'), E'\\n', 1)::int AS pid`,
    );
    return row;
  }

  close() {
    return this.#client.end();
  }

  #urlOf(database) {
    return Object.assign(new URL(this.#url), { pathname: database }).href;
  }

  #drop(database) {
    return this.#query(`DROP DATABASE IF EXISTS ${quote(database)} WITH (FORCE)`);
  }

  async #query(text, values) {
    return (await this.#client.query(text, values)).rows;
  }
}
