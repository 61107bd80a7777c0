import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DatabaseServer } from '#lib/platform';
import { loadSettings } from '#lib/settings';
import { endProcesses, runSource } from './support/processes.js';
import { runSql } from './support/sql.js';
import { until } from './support/until.js';

describe('the embedded PostgreSQL', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cartwright-embedded-'));
  chmodSync(folder, 0o755);
  const dataDir = join(folder, 'data');
  const lockFile = join(dataDir, 'postgres/cluster/postmaster.pid');

  const serverIn = (directory: string) => new DatabaseServer(loadSettings({ CARTWRIGHT_DATA_DIR: directory }));
  const postmaster = () => Number(readFileSync(lockFile, 'utf8').split('\n')[0]);
  const notes = (url: string) => runSql(url, 'SELECT text FROM note');

  async function anotherProcess() {
    const child = runSource('test/support/hold-database.ts', [], { CARTWRIGHT_DATA_DIR: dataDir });
    return { ...child, url: (await child.printed(/.+\n/)).trim() };
  }

  async function using(directory: string, work: (url: string) => Promise<void>) {
    const server = serverIn(directory);
    try {
      await work(await server.url());
    } finally {
      await server.release();
    }
  }

  /** Takes the port as soon as it is free. */
  async function occupy(port: number) {
    const squatter = createServer((socket) => socket.destroy());
    await until(() => once(squatter.listen(port, '127.0.0.1'), 'listening').catch(() => false));
    return squatter;
  }

  afterAll(async () => {
    await endProcesses();
    if (existsSync(lockFile)) await using(dataDir, async () => {});
    rmSync(folder, { recursive: true, force: true });
  });

  it('is shared by two processes that start at once on a new directory, and stops with the last', async () => {
    const [first, second] = await Promise.all([anotherProcess(), anotherProcess()]);
    expect(second.url).toBe(first.url);
    await runSql(first.url, 'CREATE TABLE note (text text)', "INSERT INTO note VALUES ('kept')");

    expect(await first.end()).toMatchObject({ status: 0, stderr: '' });
    expect(await notes(second.url)).toEqual([{ text: 'kept' }]);
    await second.end();
    expect(existsSync(lockFile)).toBe(false);
  });

  it('keeps its data over a restart', () =>
    using(dataDir, async (url) => expect(await notes(url)).toEqual([{ text: 'kept' }])));

  it('listens only on loopback, asks for its password and knows letters beyond ASCII', () =>
    using(dataDir, async (url) => {
      expect(await runSql(url, "SELECT current_setting('listen_addresses') AS host, lower('ÄЖ') AS lower")).toEqual([
        { host: '127.0.0.1', lower: 'äж' },
      ]);
      await expect(notes(url.replace(/:\w+@/, ':wrong@'))).rejects.toThrow('password authentication failed');
    }));

  it('is taken over, and later stopped, after a kill -9 of the process that started it', async () => {
    await (await anotherProcess()).end('SIGKILL');
    const orphan = postmaster();
    await using(dataDir, async (url) => {
      expect(postmaster()).toBe(orphan);
      expect(await notes(url)).toEqual([{ text: 'kept' }]);
    });
    expect(existsSync(lockFile)).toBe(false);
  });

  it('recovers what was committed after a kill -9 of both processes', async () => {
    const holder = await anotherProcess();
    await runSql(holder.url, "UPDATE note SET text = 'committed'");
    await holder.end('SIGKILL');
    process.kill(postmaster(), 'SIGKILL');
    await using(dataDir, async (url) => expect(await notes(url)).toEqual([{ text: 'committed' }]));
  });

  it('comes back at the same address when it is killed under a running process', async () => {
    const holder = await anotherProcess();
    process.kill(postmaster(), 'SIGKILL');
    await until(() => notes(holder.url).catch(() => false));
    expect(await notes(holder.url)).toEqual([{ text: 'committed' }]);
    expect((await holder.end()).stderr + (await holder.ended).stdout).toContain('starting it again');
    expect(existsSync(lockFile)).toBe(false);
  });

  it('waits for that address if something else has it for a moment', async () => {
    const holder = await anotherProcess();
    void holder.end('SIGSTOP');
    process.kill(postmaster(), 'SIGKILL');
    const squatter = await occupy(Number(new URL(holder.url).port));
    void holder.end('SIGCONT');
    await sleep(1500);
    squatter.close();
    await using(dataDir, async (url) => expect(url).toBe(holder.url));
    await holder.end();
  });

  it('starts on another port if something else keeps its last one', async () => {
    const port = Number(readFileSync(join(dataDir, 'postgres/port'), 'utf8'));
    const squatter = await occupy(port);
    await using(dataDir, async (url) => {
      expect(Number(new URL(url).port)).not.toBe(port);
      expect(await notes(url)).toEqual([{ text: 'committed' }]);
    }).finally(() => squatter.close());
  });

  it('starts below a directory that only its owner may enter, also when that is root', async () => {
    const home = join(mkdtempSync(join(folder, 'private-')), 'data');
    try {
      await using(home, async (url) => expect(await runSql(url, 'SELECT 1 AS one')).toEqual([{ one: 1 }]));
    } finally {
      rmSync(realpathSync(join(home, 'postgres')), { recursive: true });
    }
  });

  it('says what to do when its directory cannot be made', async () => {
    writeFileSync(join(folder, 'file'), '');
    await expect(serverIn(join(folder, 'file')).url()).rejects.toThrow(
      /cannot start in .*file: .*\nPut that right, choose another CARTWRIGHT_DATA_DIR, or set DATABASE_URL/,
    );
  });
});
