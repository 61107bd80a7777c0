import pg from 'pg';
import type PgBoss from 'pg-boss';
import type { Settings } from '#lib/settings';
import type { Queryable } from '../database/queryable.js';
import { NO_TIMEOUTS } from '../database/session.js';

export interface ClaimedJob {
  readonly id: string;
  readonly data: { payload?: unknown } | null;
}

export interface Backlog {
  readonly name: string;
  readonly due: number;
  readonly failed: number;
  readonly seconds: number;
}

// The pauses double from 5 to 10 seconds, so the last of 13 attempts comes 6 to 11 hours after the first.
const QUEUE = { retryLimit: 12, retryDelay: 5, retryBackoff: true };
const SETUP_LOCK = "hashtext('cartwright:jobs')";

/** pg-boss, with a queue for each job name, on connections of its own. Nothing else knows its API or its tables. */
export class JobStore {
  private closed = false;
  private setup: Promise<unknown> = Promise.resolve();

  private constructor(
    private readonly boss: PgBoss,
    private readonly pool: pg.Pool,
    private readonly settings: Settings,
  ) {}

  get claimSeconds(): number {
    return this.settings.jobClaimSeconds;
  }

  /** A process that runs jobs also fires schedules and takes back the jobs of dead processes. */
  static async open(url: string, settings: Settings, onError: (error: Error) => void): Promise<JobStore> {
    const { runJobs: supervise, jobClaimSeconds } = settings;
    const { default: Boss } = await import('pg-boss');
    const pool = new pg.Pool({
      connectionString: url,
      application_name: 'cartwright jobs',
      max: 3,
      connectionTimeoutMillis: 30_000,
    });
    // The pool replaces a lost connection, and the statement that was using it fails.
    pool.on('error', () => {}).on('connect', (client) => client.on('error', () => {}));
    const boss = new Boss({
      db: { executeSql: (text, values) => pool.query(text, values) },
      supervise,
      schedule: supervise,
      maintenanceIntervalSeconds: Math.ceil(jobClaimSeconds / 3),
    });
    const store = new JobStore(boss, pool, settings);
    boss.on('error', (error) => store.closed || onError(error));
    try {
      await store.alone(() => boss.start());
    } catch (error) {
      await store.close();
      throw error;
    }
    return store;
  }

  async createQueue(name: string): Promise<void> {
    if (await this.boss.getQueue(name)) return;
    await this.alone(() => this.boss.createQueue(name, { name, ...QUEUE, expireInSeconds: this.claimSeconds }));
  }

  /** Makes these the only schedules, so that one removed from the code stops firing. */
  async setSchedules(crons: ReadonlyMap<string, string>): Promise<void> {
    for (const { name } of await this.boss.getSchedules()) if (!crons.has(name)) await this.boss.unschedule(name);
    for (const [name, cron] of crons)
      await this.boss.schedule(name, cron, undefined, { expireInSeconds: this.claimSeconds });
  }

  async add(db: Queryable, name: string, payload: unknown, startAfter?: Date): Promise<void> {
    const executeSql = async (text: string, values: unknown[]) => ({ rows: await db.query(text, values) });
    const options = { db: { executeSql }, expireInSeconds: this.claimSeconds, ...(startAfter && { startAfter }) };
    const id = await this.boss.send(name, { payload }, options);
    if (!id) throw new Error(`The queue "${name}" is gone from the database. Restart the server to create it again.`);
  }

  /** Which of these queues have work: one statement, however many there are. */
  async due(names: string[]): Promise<string[]> {
    const { rows } = await this.pool.query<{ name: string }>({
      name: this.settings.pgBouncer ? undefined : 'due',
      text: `SELECT name FROM unnest($1::text[]) AS queue (name) WHERE EXISTS (
        SELECT FROM pgboss.job WHERE job.name = queue.name AND state < 'active' AND start_after < now())`,
      values: [names],
    });
    return rows.map((row) => row.name);
  }

  claim(name: string, batchSize: number): Promise<ClaimedJob[]> {
    return this.boss.fetch(name, { batchSize });
  }

  async renew(name: string, ids: string[]): Promise<void> {
    await this.pool.query(
      "UPDATE pgboss.job SET started_on = now() WHERE name = $1 AND id = ANY($2::uuid[]) AND state = 'active'",
      [name, ids],
    );
  }

  /** Hands back jobs that were claimed but never begun. */
  async unclaim(name: string, ids: string[]): Promise<void> {
    await this.pool.query(
      "UPDATE pgboss.job SET state = 'retry' WHERE name = $1 AND id = ANY($2::uuid[]) AND state = 'active'",
      [name, ids],
    );
  }

  /** A finished job is deleted, not archived: its data may hold a token or an address. */
  async finish(name: string, ids: string[]): Promise<void> {
    await this.boss.deleteJob(name, ids);
  }

  async fail(name: string, id: string, message: string): Promise<void> {
    await this.boss.fail(name, id, { message: message.toWellFormed().replaceAll('\0', '') });
  }

  /** For each queue with jobs that are due or have been given up: how many, and how long the oldest has waited. */
  async backlog(): Promise<Backlog[]> {
    const { rows } = await this.pool.query<Backlog>(`
      SELECT name, count(*) FILTER (WHERE state < 'active')::integer AS due,
        count(*) FILTER (WHERE state = 'failed')::integer AS failed,
        coalesce(extract(epoch FROM now() - min(start_after) FILTER (WHERE state < 'active')), 0)::float AS seconds
      FROM pgboss.job WHERE state = 'failed' OR state < 'active' AND start_after < now() GROUP BY name`);
    return rows;
  }

  async clear(): Promise<void> {
    await this.pool.query('DELETE FROM pgboss.job');
  }

  async close(): Promise<void> {
    if (this.closed) return;
    this.closed = true;
    await this.boss.stop({ graceful: false });
    await this.pool.end();
  }

  /** Creating a queue alters shared tables, and two at once deadlock. */
  private alone(work: () => Promise<unknown>): Promise<unknown> {
    const locked = async (): Promise<void> => {
      const client = await this.pool.connect();
      try {
        await client.query(`BEGIN; ${NO_TIMEOUTS}; SELECT pg_advisory_xact_lock(${SETUP_LOCK})`);
        await work();
      } finally {
        // Closing the connection gives up the lock.
        client.release(true);
      }
    };
    return (this.setup = this.setup.then(locked, locked));
  }
}
