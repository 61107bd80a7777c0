import { type BeforeApplicationShutdown, Injectable, Logger } from '@nestjs/common';
import { Database, type Transaction } from '#lib/platform';
import { Settings } from '#lib/settings';
import { Chore } from '../changes/chore.js';
import { tryTurn } from '../changes/try-turn.js';
import { HubTokens } from './hub-tokens.js';
import { type Update, UpdateLog } from './update-log.js';

const POLL_MS = 200;
const TIMEOUT_MS = 5000;
/** The hub will never take this update, whereas after any other refusal it may. */
const HOPELESS = [400, 413];

/** Posts the log to an external hub: in order, at least once, and from one process at a time. */
@Injectable()
export class Forwarder implements BeforeApplicationShutdown {
  private readonly chore = new Chore('post to the Mercure hub', POLL_MS, () => this.forwardAll());

  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly tokens: HubTokens,
    private readonly log: UpdateLog,
  ) {}

  start(): void {
    this.chore.start();
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.chore.stop();
  }

  private async forwardAll(): Promise<void> {
    while (!this.chore.isStopped && (await this.log.range()).head > 0) {
      const { count, failure } = await this.database.transaction((tx) => this.forwardSome(tx));
      if (failure) throw failure;
      if (count === 0) return;
    }
  }

  /** A failure is not thrown, so that what was posted before it stays deleted. */
  private async forwardSome(tx: Transaction): Promise<{ count: number; failure?: Error }> {
    if (!(await tryTurn(tx, 'cartwright:forwarder'))) return { count: 0 };
    let count = 0;
    for (const update of await this.log.after(0, tx)) {
      if (this.chore.isStopped) break;
      try {
        await this.post(update);
      } catch (error) {
        return { count, failure: error as Error };
      }
      await tx.query('delete from live_update where id = $1', [update.position]);
      count++;
    }
    return { count };
  }

  private async post({ topics, data, isPrivate, type, retry }: Update): Promise<void> {
    const form = new URLSearchParams({
      data,
      ...(isPrivate && { private: 'on' }),
      ...(type && { type }),
      ...(retry != null && { retry: String(retry) }),
    });
    for (const topic of topics) form.append('topic', topic);
    const response = await fetch(this.settings.mercureUrl!, {
      method: 'POST',
      headers: { authorization: `Bearer ${await this.tokens.sign({ publish: ['*'] }, 60)}` },
      body: form,
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    await response.body?.cancel();
    if (response.ok) return;
    if (!HOPELESS.includes(response.status)) throw new Error(`it answered with ${response.status}.`);
    new Logger('Live').error(`The hub refused an update with ${response.status}.`);
  }
}
