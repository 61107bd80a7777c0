import cluster, { type Worker } from 'node:cluster';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger } from '@nestjs/common';
import { UserError } from '#lib/settings';

const RESTART_MS = 1000;
/** Longer than a worker gives its requests and jobs. */
const STOP_MS = 28_000;

/** What a worker sends once it listens. */
export interface Ready {
  readonly ready: string[];
}

/** Runs this command line again in several processes that share the port, and replaces any that dies. */
export class Workers {
  private readonly running = new Set<Worker>();
  private readonly logger = new Logger('Workers');
  private stopping = false;

  /** The first starts alone: it migrates and prepares the shop, and a mistake is reported once. Gives its lines. */
  async start(count: number): Promise<string[]> {
    const lines = await this.fork();
    await Promise.all(Array.from({ length: count - 1 }, () => this.fork()));
    return lines;
  }

  async stop(): Promise<void> {
    this.stopping = true;
    const signal = (name: NodeJS.Signals): void => this.running.forEach((worker) => worker.process.kill(name));
    const ended = Promise.all([...this.running].map((worker) => once(worker, 'exit')));
    const deadline = setTimeout(signal, STOP_MS, 'SIGKILL');
    signal('SIGTERM');
    await ended;
    clearTimeout(deadline);
  }

  private fork(): Promise<string[]> {
    const worker = cluster.fork();
    this.running.add(worker);
    // A message to a worker that has just died fails; its exit is handled below.
    worker.on('error', () => {});
    return new Promise((resolve, reject) => {
      let isReady = false;
      worker.on('message', ({ ready }: Partial<Ready>) => {
        if (!ready) return;
        isReady = true;
        resolve(ready);
      });
      worker.once('exit', (status: number | null, signal: string | null) => {
        this.running.delete(worker);
        const cause = signal ?? `status ${status}`;
        if (isReady) void this.replace(`Worker ${worker.process.pid} ended with ${cause}.`);
        else reject(new UserError(`A worker could not start: it ended with ${cause}.`));
      });
    });
  }

  private async replace(cause: string): Promise<void> {
    if (this.stopping) return;
    await sleep(RESTART_MS);
    // Ctrl-C reaches the workers too, and perhaps first.
    if (this.stopping) return;
    this.logger.error(`${cause} Starting another.`);
    await this.fork().catch((error: Error) => void this.replace(error.message));
  }
}
