import { EventEmitter, once } from 'node:events';
import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { Chore } from '../changes/chore.js';
import type { Selector } from './selectors.js';
import { eventIdOf, type LoggedUpdate, UpdateLog } from './update-log.js';

const POLL_MS = 200;
/** Keeps proxies from closing a quiet stream. */
const HEARTBEAT_MS = 15_000;

export interface Subscription {
  readonly wants: Selector;
  /** The topics whose private updates it may have. */
  readonly maySee: Selector;
  /** The position after which it starts. */
  readonly after: number;
  readonly signal: AbortSignal;
}

/**
 * Streams the log to this process's subscribers. Each reads on from its own position, as fast as its client takes it,
 * so a replay is no special case and a slow client holds one page at most.
 */
@Injectable()
export class Hub implements BeforeApplicationShutdown {
  private head = 0;
  private streams = 0;
  private beats = 0;
  private lastBeat = Date.now();
  private readonly news = new EventEmitter().setMaxListeners(0);
  /** Subscribers at the same position share a statement. */
  private readonly pages = new Map<number, Promise<LoggedUpdate[]>>();
  private readonly poll = new Chore('read the live updates', POLL_MS, () => this.look());

  constructor(private readonly log: UpdateLog) {}

  /** The text of a `text/event-stream`. An id without data is no event, but tells a browser where to resume. */
  async *stream({ wants, maySee, after, signal }: Subscription): AsyncGenerator<string> {
    if (this.streams++ === 0) void this.poll.run();
    try {
      for (let position = after, beat = -1; !signal.aborted;) {
        if (beat !== this.beats) {
          beat = this.beats;
          yield `id: ${eventIdOf(position)}\n\n`;
        } else if (position < this.head) {
          const page = await this.pageAfter(position);
          // A shared page may have been read before the head moved.
          if (page.length === 0) await this.poll.run();
          position = page.at(-1)?.position ?? position;
          const due = page.filter(({ topics, isPrivate }) => topics.some(wants) && (!isPrivate || topics.some(maySee)));
          if (due.length > 0) yield due.map(eventOf).join('');
        } else await once(this.news, 'news', { signal }).catch(() => {});
      }
    } finally {
      this.streams--;
    }
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.poll.stop();
  }

  private pageAfter(position: number): Promise<LoggedUpdate[]> {
    let page = this.pages.get(position);
    if (!page) this.pages.set(position, (page = this.log.after(position).finally(() => this.pages.delete(position))));
    return page;
  }

  private async look(): Promise<void> {
    if (this.streams === 0) return;
    const { head } = await this.log.range();
    const isBeat = Date.now() - this.lastBeat > HEARTBEAT_MS;
    if (head === this.head && !isBeat) return;
    this.head = head;
    if (isBeat) [this.beats, this.lastBeat] = [this.beats + 1, Date.now()];
    this.news.emit('news');
  }
}

function eventOf({ position, type, retry, data }: LoggedUpdate): string {
  const lines = [
    `id: ${eventIdOf(position)}`,
    ...(type ? [`event: ${type.replace(/[\r\n]/g, ' ')}`] : []),
    ...(retry == null ? [] : [`retry: ${retry}`]),
    ...data.split(/\r\n|[\r\n]/).map((line) => `data: ${line}`),
  ];
  return `${lines.join('\n')}\n\n`;
}
