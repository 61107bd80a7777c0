import { Logger } from '@nestjs/common';
import type { ClaimedJob, JobStore } from './job-store.js';

export type JobHandler<Data = unknown> = (data: Data) => unknown;

const BATCH_SIZE = 50;
const LONGEST_JOB_MINUTES = 30;

/** Runs the jobs of one name in batches. Each name has its own worker, so a slow mail server holds up only mail. */
export class QueueWorker {
  private pass?: Promise<void>;
  private wanted = false;
  private stopped = false;
  private readonly logger = new Logger('Jobs');

  constructor(
    private readonly store: JobStore,
    private readonly name: string,
    private readonly handler: JobHandler,
    private readonly concurrency: number,
  ) {}

  /** The pass under way, if any. */
  get busy(): Promise<void> | undefined {
    return this.pass;
  }

  /** Works until nothing is due. */
  run(): Promise<void> {
    this.wanted = true;
    return (this.pass ??= this.work().finally(() => (this.pass = undefined)));
  }

  /** Lets the jobs that have begun finish, and hands back the others. */
  async stop(): Promise<void> {
    this.stopped = true;
    await this.pass?.catch(() => {});
  }

  private async work(): Promise<void> {
    while (this.wanted && !this.stopped) {
      this.wanted = false;
      const batch = await this.store.claim(this.name, BATCH_SIZE);
      if (batch.length === BATCH_SIZE) this.wanted = true;
      if (batch.length > 0) await this.runBatch(batch);
    }
  }

  private async runBatch(waiting: ClaimedJob[]): Promise<void> {
    const held = new Set(waiting.map((job) => job.id));
    const done: string[] = [];
    const report = async (): Promise<void> => {
      const finished = [...done];
      if (finished.length > 0) await this.store.finish(this.name, finished);
    };
    const heartbeat = setInterval(
      () => {
        report()
          .then(() => this.store.renew(this.name, [...held]))
          .catch((error: Error) => this.logger.warn(`Cannot renew the claim on "${this.name}": ${error.message}`));
      },
      (this.store.claimSeconds * 1000) / 4,
    ).unref();

    const lane = async (): Promise<void> => {
      for (let job; !this.stopped && (job = waiting.shift()); held.delete(job.id)) {
        if (await this.attempt(job)) done.push(job.id);
      }
    };
    await Promise.all(Array.from({ length: this.concurrency }, lane));
    clearInterval(heartbeat);
    await report();
    if (held.size > 0) await this.store.unclaim(this.name, [...held]);
  }

  private async attempt(job: ClaimedJob): Promise<boolean> {
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise((_, reject) => {
      const giveUp = (): void => reject(new Error(`It did not finish in ${LONGEST_JOB_MINUTES} minutes.`));
      timer = setTimeout(giveUp, LONGEST_JOB_MINUTES * 60_000).unref();
    });
    try {
      await Promise.race([this.handler(job.data?.payload), overdue]);
      return true;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      this.logger.error(`The job "${this.name}" (${job.id}) failed: ${message}`, (error as Error | undefined)?.stack);
      // If even this fails, the claim lapses, which also counts as a failure.
      await this.store.fail(this.name, job.id, message).catch(() => {});
      return false;
    } finally {
      clearTimeout(timer);
    }
  }
}
