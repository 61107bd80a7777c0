// The built server as an operator runs it: processes on loopback, around one data directory of their own.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import pg from 'pg';
import type { FixtureGraph } from '#lib/imports';
import { runSql } from '../support/sql.js';

const MAIN = join(import.meta.dirname, '../../dist/apps/server/src/main.js');

type Environment = Record<string, string>;

export async function within(seconds: number, what: string, holds: () => unknown) {
  for (const deadline = Date.now() + seconds * 1000; !(await holds()); await sleep(50)) {
    if (Date.now() > deadline) throw new Error(`Waited ${seconds} s in vain for ${what}.`);
  }
}

export const childrenOf = (pid: number) =>
  readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean).map(Number);

export class Server {
  /** Empty while it is not listening. */
  origin = '';
  stdout = '';
  stderr = '';
  private child?: ChildProcess;

  constructor(
    private readonly args: string[],
    private readonly env: Environment,
  ) {}

  get pid() {
    return this.child!.pid!;
  }

  get isRunning() {
    return this.child?.exitCode === null && this.child.signalCode === null;
  }

  async start() {
    this.stdout = '';
    const child = (this.child = spawn(process.execPath, [MAIN, 'serve', ...this.args], { env: this.env }));
    child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    await within(120, 'a server to start', () => this.stdout.includes('ready at') || !this.isRunning);
    if (!this.isRunning) throw new Error(`A server did not start:\n${this.stderr.slice(-2000)}`);
    this.origin = /ready at (\S+)/.exec(this.stdout)![1];
    return this;
  }

  /** Gives the exit status. */
  async end(signal: NodeJS.Signals = 'SIGTERM') {
    this.origin = '';
    if (this.isRunning && this.child!.kill(signal)) await once(this.child!, 'exit');
    return this.child?.exitCode;
  }
}

export class Site {
  readonly folder = mkdtempSync(join(tmpdir(), 'cartwright-site-'));
  private readonly servers: Server[] = [];
  private readonly env: Environment;

  constructor(env: Environment = {}) {
    this.env = {
      PATH: process.env.PATH!,
      NODE_OPTIONS: '--max-old-space-size=512',
      PORT: '0',
      CARTWRIGHT_DATA_DIR: this.folder,
      CARTWRIGHT_CONFIG_DIR: join(this.folder, 'config'),
      ...env,
    };
  }

  get postgresHome() {
    return realpathSync(join(this.folder, 'postgres'));
  }

  /** The embedded server's, while it runs. */
  get databaseUrl() {
    const [password, port] = ['password', 'port'].map((name) =>
      readFileSync(join(this.folder, 'postgres', name), 'utf8'),
    );
    return `postgres://cartwright:${password}@127.0.0.1:${port}/postgres`;
  }

  databaseLog = () => readFileSync(join(this.folder, 'postgres/cluster/server.log'), 'utf8');

  sql = (statement: string) => runSql(this.databaseUrl, statement);

  /** Keeps the statement's locks until the returned function is called. */
  async hold(statement: string) {
    const holder = new pg.Client(this.databaseUrl);
    await holder.connect();
    await holder.query(`begin; ${statement}`);
    return () => holder.end();
  }

  serve(env: Environment = {}, ...args: string[]) {
    const server = new Server(args, { ...this.env, ...env });
    this.servers.push(server);
    return server.start();
  }

  command(...args: string[]) {
    return promisify(execFile)(process.execPath, [MAIN, ...args], { env: this.env, timeout: 180_000 });
  }

  async load(graph: FixtureGraph) {
    const file = `${this.folder}.json`;
    writeFileSync(file, JSON.stringify(graph));
    await this.command('fixtures', file).finally(() => rmSync(file));
  }

  /** All the processes of this site's own PostgreSQL, as in a crash of its machine. */
  killDatabase() {
    const postmaster = parseInt(readFileSync(join(this.folder, 'postgres/cluster/postmaster.pid'), 'utf8'));
    for (const pid of [postmaster, ...childrenOf(postmaster)]) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch (error) {
        if (pid === postmaster) throw error;
      }
    }
  }

  async close() {
    for (const server of this.servers.toReversed()) await server.end();
    rmSync(this.folder, { recursive: true, force: true });
  }
}
