import { Injectable } from '@nestjs/common';
import { Database, Jobs } from '#lib/platform';
import type { Processor } from './state.js';

/** A write that has been validated and answered with 202. */
export interface QueuedWrite {
  readonly variables: Readonly<Record<string, string>>;
  /** Under stored names. */
  readonly body: Readonly<Record<string, unknown>>;
  readonly callerId: number | null;
}

/** Runs as a job: at least once, and again later if it throws. */
export type Consumer = (write: QueuedWrite) => unknown;

@Injectable()
export class WriteQueue {
  constructor(
    private readonly database: Database,
    private readonly jobs: Jobs,
  ) {}

  processorFor(operationName: string, consumer: Consumer): Processor {
    const job = `api.${operationName}`;
    this.jobs.handle(job, consumer);
    return (_, { tx, variables, body, caller }) =>
      this.jobs.enqueue(tx ?? this.database, job, { variables, body, callerId: caller?.id ?? null });
  }
}
