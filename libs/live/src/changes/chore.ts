import { Logger } from '@nestjs/common';

const PAUSE_AFTER_FAILURE_MS = 2000;

/** Work that a process does over and over, and sooner when asked. Two passes never overlap. */
export class Chore {
  /** Lets a long pass end early. */
  isStopped = false;
  private last: Promise<void> = Promise.resolve();
  private waiting?: Promise<void>;
  private timer?: NodeJS.Timeout;

  constructor(
    /** Completes "Cannot …" in the log. */
    private readonly purpose: string,
    private readonly pauseMs: number,
    private readonly work: () => Promise<unknown>,
  ) {}

  start(): void {
    this.runAfter(this.pauseMs);
  }

  /** Resolves after a pass that began after this call. A failure is logged, and left to the next pass. */
  run(): Promise<void> {
    return (this.waiting ??= this.last = this.last.then(() => this.pass()));
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    clearTimeout(this.timer);
    await this.last;
  }

  private async pass(): Promise<void> {
    this.waiting = undefined;
    if (this.isStopped) return;
    try {
      await this.work();
      this.runAfter(this.pauseMs);
    } catch (error) {
      new Logger('Live').warn(`Cannot ${this.purpose}: ${(error as Error).message}`);
      this.runAfter(Math.max(this.pauseMs, PAUSE_AFTER_FAILURE_MS));
    }
  }

  private runAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    if (!this.isStopped) this.timer = setTimeout(() => void this.run(), milliseconds).unref();
  }
}
