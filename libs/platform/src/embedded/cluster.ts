import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { findBinaries } from './binaries.js';
import { passwordFile, prepareHome } from './home.js';
import { anyFreePort, ifFree } from './ports.js';
import { publish } from './publish.js';
import { NOBODY, runsAsRoot } from './system-user.js';

const USER = 'cartwright';
const LARGEST_LOG = 10 * 2 ** 20;
const STOP_SECONDS = 60;

const readIfPresent = (file: string): string | undefined => {
  try {
    return fs.readFileSync(file, 'utf8');
  } catch {
    return undefined;
  }
};

/** PostgreSQL's files in a data directory, and the programs that work on them. Any step may race another process. */
export class Cluster {
  readonly log: string;
  readonly home: string;
  readonly directory: string;
  private readonly lockFile: string;
  private readonly binaries: string;

  constructor(dataDir: string) {
    this.home = prepareHome(dataDir);
    this.directory = join(this.home, 'cluster');
    this.log = join(this.directory, 'server.log');
    this.lockFile = join(this.directory, 'postmaster.pid');
    this.binaries = findBinaries(this.home);
  }

  url(port: number): string {
    const password = fs.readFileSync(passwordFile(this.home), 'utf8').trim();
    return `postgres://${USER}:${password}@127.0.0.1:${port}/postgres?sslmode=disable`;
  }

  /** Built aside and then moved, so that an interrupted first start leaves no half-made cluster in the way. */
  async create(): Promise<void> {
    if (fs.existsSync(this.directory)) return;
    const draft = fs.mkdtempSync(`${this.directory}-`);
    try {
      if (runsAsRoot()) fs.chownSync(draft, NOBODY.uid, NOBODY.gid);
      await this.run('initdb', [
        ...['-D', draft, '-U', USER, '-A', 'scram-sha-256', `--pwfile=${passwordFile(this.home)}`, '-E', 'UTF8'],
        // With plain C, pg_trgm would find no letters outside ASCII.
        `--locale=${process.platform === 'linux' ? 'C' : 'en_US'}.UTF-8`,
        ...['--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
      ]);
      publish(draft, this.directory);
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }

  /** The port of the running server, whoever started it. */
  async runningPort(): Promise<number | undefined> {
    const [pid, , , port] = readIfPresent(this.lockFile)?.split('\n') ?? [];
    if (!port) return undefined;
    // PostgreSQL clears the lock of a vanished process, but not that of a zombie or of a number since reused.
    if (readIfPresent(`/proc/${pid}/cmdline`)?.includes('postgres') === false) {
      fs.rmSync(this.lockFile, { force: true });
      return undefined;
    }
    return this.control('status').then(
      () => Number(port),
      () => undefined,
    );
  }

  /** Processes that outlive the server look for it on the last port, so a taken one is an error unless it `mayMove`. */
  async start({ mayMove }: { mayMove: boolean }): Promise<number> {
    const portFile = join(this.home, 'port');
    const last = Number(readIfPresent(portFile));
    let port = last ? await ifFree(last) : undefined;
    if (last && !port && !mayMove) throw new Error(`Another program has the server's port, ${last}.`);
    port ??= await anyFreePort();
    if ((fs.statSync(this.log, { throwIfNoEntry: false })?.size ?? 0) > LARGEST_LOG) {
      fs.renameSync(this.log, `${this.log}.old`);
    }
    await this.control('start', '-w', '-t', '600', '-l', this.log, '-o', `-p ${port} -h 127.0.0.1 -k ""`);
    // pg_ctl also reports success when it sees the server that another process started at the same moment.
    const actual = (await this.runningPort()) ?? port;
    fs.writeFileSync(portFile, String(actual));
    return actual;
  }

  /** Waits for this server alone. pg_ctl would also wait for one that another process starts right afterwards. */
  async stop(): Promise<void> {
    const lockHolder = (): string | undefined => readIfPresent(this.lockFile)?.split('\n')[0];
    const server = lockHolder();
    await this.control('stop', '--no-wait', '-m', 'fast');
    for (const deadline = Date.now() + STOP_SECONDS * 1000; lockHolder() === server; await sleep(25)) {
      if (Date.now() > deadline) throw new Error(`It has not stopped after ${STOP_SECONDS} seconds.`);
    }
  }

  lastLogLines(): string {
    return readIfPresent(this.log)?.trimEnd().split('\n').slice(-5).join('\n') ?? '';
  }

  private control(...args: string[]): Promise<unknown> {
    return this.run('pg_ctl', [...args, '-D', this.directory]);
  }

  private run(program: string, args: string[]): Promise<unknown> {
    // The server needs none of our secrets, and PG* variables meant for another server would mislead it.
    const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' };
    return promisify(execFile)(join(this.binaries, program), args, { cwd: '/', env, ...(runsAsRoot() && NOBODY) });
  }
}
