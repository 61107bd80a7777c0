// The programs that stand beside the server in a large deployment, each on a loopback port.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { extract } from 'tar';
import { findBinaries } from '../../libs/platform/src/embedded/binaries.js';
import { anyFreePort } from '../../libs/platform/src/embedded/ports.js';
import { NOBODY, runsAsRoot } from '../../libs/platform/src/embedded/system-user.js';
import { runSql } from '../support/sql.js';
import { type Site, within } from './site.js';

export const PGBOUNCER = ['/usr/sbin/pgbouncer', '/usr/bin/pgbouncer'].find(existsSync);

/** Runs the command line that `prepare` gives, in a folder of its own, until it answers like the site's database. */
async function standIn(site: Site, prepare: (folder: string, port: number) => string[] | Promise<string[]>) {
  const port = await anyFreePort();
  const folder = mkdtempSync(join(tmpdir(), 'cartwright-neighbour-'));
  const [program, ...args] = await prepare(folder, port);
  // Neither program runs as root.
  if (runsAsRoot()) execFileSync('chown', ['-R', `${NOBODY.uid}:${NOBODY.gid}`, folder]);
  const child = spawn(program, args, { cwd: folder, ...(runsAsRoot() && NOBODY) });
  let log = '';
  child.stderr.on('data', (text) => (log += text));
  const ended = once(child, 'exit');
  const url = site.databaseUrl.replace(/:\d+\//, `:${port}/`);
  async function stop() {
    // To both programs this means "at once".
    child.kill(program === PGBOUNCER ? 'SIGTERM' : 'SIGQUIT');
    await ended;
    rmSync(folder, { recursive: true, force: true });
  }
  await within(60, program, () => runSql(url, 'select').catch(() => false)).catch(async (error) => {
    await stop();
    throw new Error(`${error.message}\n${log}`);
  });
  return { url, stop };
}

/** In transaction mode, handing out its few connections in turn, so that nothing kept in a session is found again. */
export function startPgBouncer(site: Site) {
  const { port: primary, password } = new URL(site.databaseUrl);
  return standIn(site, (folder, port) => {
    writeFileSync(join(folder, 'users'), `"cartwright" "${password}"\n`);
    const lines = [
      ...['[databases]', `postgres = host=127.0.0.1 port=${primary}`, '[pgbouncer]'],
      ...['listen_addr = 127.0.0.1', `listen_port = ${port}`, 'unix_socket_dir ='],
      ...['auth_type = scram-sha-256', 'auth_file = users'],
      ...['pool_mode = transaction', 'default_pool_size = 4', 'server_round_robin = 1'],
      ...['server_reset_query = DISCARD ALL', 'server_reset_query_always = 1'],
    ];
    writeFileSync(join(folder, 'pgbouncer.ini'), `${lines.join('\n')}\n`);
    return [PGBOUNCER!, 'pgbouncer.ini'];
  });
}

/** A streaming standby of the site's database, made from a backup. */
export function startReplica(site: Site) {
  return standIn(site, async (folder, port) => {
    const [file, cluster] = [join(folder, 'backup.tar.gz'), join(folder, 'cluster')];
    await site.command('backup', file);
    await extract({ file, cwd: folder });
    execFileSync('chmod', ['700', cluster]);
    writeFileSync(join(cluster, 'standby.signal'), '');
    appendFileSync(join(cluster, 'postgresql.auto.conf'), `primary_conninfo = '${site.databaseUrl}'\n`);
    const postgres = join(findBinaries(site.postgresHome), 'postgres');
    return [postgres, '-D', cluster, '-p', String(port), '-h', '127.0.0.1', '-k', ''];
  });
}
