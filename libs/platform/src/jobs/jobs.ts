import { setTimeout as sleep } from 'node:timers/promises';
import { type BeforeApplicationShutdown, Injectable, Logger, type OnApplicationBootstrap } from '@nestjs/common';
import { Settings } from '#lib/settings';
import { DatabaseServer } from '../database/database-server.js';
import { Database } from '../database/database.js';
import type { Queryable } from '../database/queryable.js';
import { type Backlog, JobStore } from './job-store.js';
import { type JobHandler, QueueWorker } from './queue-worker.js';

const POLL_MS = 1000;
/** Jobs committed within this time of each other share a batch. */
const GATHER_MS = 10;
const SHUTDOWN_GRACE_MS = 10_000;

interface Registration {
  readonly handler: JobHandler;
  readonly concurrency: number;
  worker?: Promise<QueueWorker>;
  waking?: boolean;
}

/** Background work. A job runs at least once and in no promised order, so a handler must bear being repeated. */
@Injectable()
export class Jobs implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly registrations = new Map<string, Registration>();
  private readonly schedules = new Map<string, string>();
  private readonly workers: QueueWorker[] = [];
  private readonly logger = new Logger('Jobs');
  private opened?: Promise<JobStore>;
  private started = false;
  private working = false;
  private poller?: NodeJS.Timeout;

  constructor(
    private readonly settings: Settings,
    private readonly database: Database,
    private readonly server: DatabaseServer,
  ) {}

  /** Call it from a constructor or `onModuleInit`. `concurrency` bounds the jobs of this name at once in a process. */
  handle<Data>(name: string, handler: JobHandler<Data>, { concurrency = 4 }: { concurrency?: number } = {}): void {
    if (!/^[\w.-]+$/.test(name))
      throw new Error(`The job name "${name}" may hold only letters, digits, dots, dashes and underscores.`);
    if (this.registrations.has(name)) throw new Error(`The job "${name}" already has a handler. Pick another name.`);
    this.registrations.set(name, { handler: handler as JobHandler, concurrency });
  }

  /** Runs `handler` in one process at the times of a five-field cron expression, in UTC. `enqueue` runs it now. */
  schedule(name: string, cron: string, handler: () => unknown): void {
    if (this.started) throw new Error(`Schedule "${name}" before the start: in a constructor or in onModuleInit.`);
    this.handle(name, handler, { concurrency: 1 });
    this.schedules.set(name, cron);
  }

  /** One statement on `tx`: the job exists only if the transaction commits. `data` travels as JSON. */
  async enqueue(tx: Queryable, name: string, data?: unknown, options: { startAfter?: Date } = {}): Promise<void> {
    await this.worker(name);
    await (await this.store()).add(tx, name, data, options.startAfter);
    if (this.working && !options.startAfter) this.database.afterCommit(tx, () => this.wake(name));
  }

  /** Runs all that is due, and all that this enqueues, and waits for it. A failed job is left for its retry. */
  async drain(): Promise<void> {
    const store = await this.store();
    for (;;) {
      const busy = this.passes();
      const due = await store.due([...this.registrations.keys()]);
      if (due.length + busy.length + this.passes().length === 0) return;
      await Promise.all([...this.passes(), ...due.map(async (name) => (await this.worker(name)).run())]);
    }
  }

  async backlog(): Promise<Backlog[]> {
    return (await this.store()).backlog();
  }

  /** Drops every waiting job, and waits for those that have begun. */
  async clear(): Promise<void> {
    const store = await this.store();
    await store.clear();
    while (this.passes().length > 0) {
      await Promise.allSettled(this.passes());
      await store.clear();
    }
  }

  async onApplicationBootstrap(): Promise<void> {
    this.started = true;
    for (const name of this.registrations.keys()) await this.worker(name);
    if (!this.settings.runJobs) return;
    await (await this.store()).setSchedules(this.schedules);
    this.working = true;
    void this.poll();
  }

  async beforeApplicationShutdown(): Promise<void> {
    this.working = false;
    clearTimeout(this.poller);
    const stopped = Promise.all(this.workers.map((worker) => worker.stop()));
    await Promise.race([stopped, sleep(SHUTDOWN_GRACE_MS, undefined, { ref: false })]);
    const store = await this.opened?.catch(() => undefined);
    await store?.close();
  }

  private store(): Promise<JobStore> {
    const report = (error: Error): void => this.logger.warn(error.message);
    return (this.opened ??= this.server.url().then((url) => JobStore.open(url, this.settings, report)));
  }

  private worker(name: string): Promise<QueueWorker> {
    const registration = this.registrations.get(name);
    if (!registration) throw new Error(`The job "${name}" has no handler. Register one with jobs.handle().`);
    return (registration.worker ??= this.store().then(async (store) => {
      await store.createQueue(name);
      const worker = new QueueWorker(store, name, registration.handler, registration.concurrency);
      this.workers.push(worker);
      return worker;
    }));
  }

  private passes(): Promise<void>[] {
    return this.workers.flatMap((worker) => worker.busy ?? []);
  }

  private wake(name: string): void {
    const registration = this.registrations.get(name);
    if (!registration || registration.waking) return;
    registration.waking = true;
    setTimeout(() => {
      registration.waking = false;
      if (!this.working) return;
      this.worker(name)
        .then((worker) => worker.run())
        .catch((error: Error) => this.logger.warn(`Cannot run "${name}" now: ${error.message}`));
    }, GATHER_MS).unref();
  }

  /** Finds what no commit in this process announces: retries, delayed and scheduled jobs, other processes' jobs. */
  private async poll(): Promise<void> {
    let pause = POLL_MS;
    try {
      for (const name of await (await this.store()).due([...this.registrations.keys()])) this.wake(name);
    } catch (error) {
      if (this.working) this.logger.warn(`Cannot look for jobs: ${(error as Error).message}`);
      pause *= 5;
    }
    if (this.working) this.poller = setTimeout(() => void this.poll(), pause).unref();
  }
}
