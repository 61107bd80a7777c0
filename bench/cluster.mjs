import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import pg from 'pg';
import { EmbeddedPostgres } from '../dist/libs/platform/src/embedded/embedded-postgres.js';
import { Postgres } from './postgres.mjs';

const settings = {
  shared_preload_libraries: 'pg_stat_statements',
  jit: 'off',
  fsync: 'on',
  synchronous_commit: 'on',
};

/** Outside the checkout, so that templates outlive it. Root's PostgreSQL runs as nobody, who cannot enter root's home. */
function cacheFolder() {
  const { CARTWRIGHT_BENCH_DIR, XDG_CACHE_HOME, INIT_CWD = '.' } = process.env;
  if (CARTWRIGHT_BENCH_DIR) return resolve(INIT_CWD, CARTWRIGHT_BENCH_DIR);
  const caches = process.getuid?.() === 0 ? '/var/cache' : XDG_CACHE_HOME || join(homedir(), '.cache');
  return join(caches, 'cartwright-bench');
}

/** Starts the benchmark's own PostgreSQL, runs `work` on it, and stops it whatever happens. */
export async function withPostgres(work) {
  const folder = cacheFolder();
  console.error(`Databases are kept in ${folder}`);
  let server = await EmbeddedPostgres.acquire(folder);
  try {
    if (await configure(server.url)) {
      await server.release();
      server = await EmbeddedPostgres.acquire(folder);
    }
    const postgres = await Postgres.connect(server.url);
    return await work(postgres).finally(() => postgres.close());
  } finally {
    await server.release();
  }
}

/** Stores the settings that differ, and tells whether there were any: they apply from the next start. */
async function configure(url) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    let changed = false;
    for (const [name, value] of Object.entries(settings)) {
      const { rows } = await client.query('SELECT current_setting($1) AS value', [name]);
      if (rows[0].value === value) continue;
      await client.query(`ALTER SYSTEM SET ${name} = ${pg.escapeLiteral(value)}`);
      changed = true;
    }
    return changed;
  } finally {
    await client.end();
  }
}
