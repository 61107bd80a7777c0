import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { MigrationInterface, QueryRunner } from 'typeorm';
import { ApiModels } from '#lib/api';
import { type FixtureGraph, storeFixtures } from '#lib/imports';
import { Database, Jobs, Mailer, schemaChanges } from '#lib/platform';
import { type Environment, loadSettings } from '#lib/settings';
import { createApp, type Shop } from '../../apps/server/src/index.js';
import { HttpClient } from './http-client.js';
import { createTestDatabase } from './test-database.js';

/** Stands in for the migration that a plugin's author would write. */
class PluginTables9999999999999 implements MigrationInterface {
  async up(runner: QueryRunner) {
    const { up } = await schemaChanges(runner.dataSource);
    for (const { query, parameters } of up) await runner.query(query, parameters as unknown[]);
  }

  async down() {}
}

interface Options extends Shop {
  env?: Environment;
  /** The file `config/api/shop.yaml`. */
  yaml?: string;
}

export type TestApp = Awaited<ReturnType<typeof startApp>>;

/**
 * The whole application on a database and a data directory of its own. With `plugins` but no `migrations`,
 * missing tables are made from the entities. Jobs wait for `jobs.drain()`, unless `env` sets CARTWRIGHT_RUN_JOBS.
 */
export async function startApp({
  env,
  yaml,
  plugins,
  migrations = plugins ? [PluginTables9999999999999] : [],
}: Options = {}) {
  const own = env?.DATABASE_URL ? undefined : await createTestDatabase();
  const dataDir = mkdtempSync(join(tmpdir(), 'cartwright-app-'));
  const cleanUp = async () => {
    await own?.drop();
    rmSync(dataDir, { recursive: true, force: true });
  };
  const configDir = join(dataDir, 'config');
  if (yaml !== undefined) {
    mkdirSync(join(configDir, 'api'), { recursive: true });
    writeFileSync(join(configDir, 'api/shop.yaml'), yaml);
  }
  const settings = loadSettings({
    DATABASE_URL: own?.url,
    CARTWRIGHT_DATA_DIR: dataDir,
    CARTWRIGHT_CONFIG_DIR: configDir,
    CARTWRIGHT_RUN_JOBS: 'false',
    ...env,
  });
  const app = await createApp({ settings, plugins, migrations }).catch(async (error) => {
    await cleanUp();
    throw error;
  });
  const database = app.get(Database);
  const jobs = app.get(Jobs);

  /** The statements that `work` causes, BEGIN and COMMIT included. */
  async function statementsOf(work: () => unknown) {
    const statements: string[] = [];
    const stop = database.onStatement((text) => statements.push(text));
    try {
      await work();
    } finally {
      stop();
    }
    return statements;
  }

  return {
    app,
    settings,
    database,
    jobs,
    http: new HttpClient(app),
    /** Adds the objects, and gives their ids by name. */
    load: (graph: FixtureGraph) => database.transaction((tx) => storeFixtures(tx, app.get(ApiModels), graph)),
    statementsOf,
    countStatements: async (work: () => unknown) => (await statementsOf(work)).length,
    /** Runs a scheduled job now, with all that is waiting. */
    async runJob(name: string) {
      await jobs.enqueue(database, name);
      await jobs.drain();
    },
    /** Runs the jobs that are waiting for a later time too, such as retries. */
    async skipPauses() {
      await database.query('update pgboss.job set start_after = now()');
      await jobs.drain();
    },
    /** Runs the waiting jobs, and gives the messages written since the last call, of which there must be some. */
    async newMail() {
      await jobs.drain();
      const { directory } = app.get(Mailer);
      const messages = readdirSync(directory).map((file) => readFileSync(join(directory, file), 'utf8'));
      rmSync(directory, { recursive: true });
      return messages;
    },
    /** Opens a real port on loopback and gives its URL. */
    async listen() {
      await app.listen(0, '127.0.0.1');
      return app.getUrl();
    },
    async close() {
      await app.close();
      await cleanUp();
    },
  };
}
