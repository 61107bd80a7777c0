import { setTimeout as sleep } from 'node:timers/promises';
import {
  type BeforeApplicationShutdown,
  Injectable,
  type OnApplicationBootstrap,
  type OnModuleInit,
} from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { onSendHookHandler } from 'fastify';
import { onOperationRoutes } from '#lib/api';
import { Database } from '#lib/platform';
import { Settings } from '#lib/settings';
import { Chore } from '../changes/chore.js';
import { Watches } from '../changes/watches.js';
import { ban } from './ban.js';
import { CacheTags, SLOWEST_SHARED_MS, tagOf } from './cache-tags.js';

const POLL_MS = 250;
/** A read that began before a commit may reach the cache after its purge, so each purge is made twice. */
const REPEAT_MS = SLOWEST_SHARED_MS + 2000;
const RETRY_MS = 2000;
/** How long an administrator's write waits for a cache that does not answer. */
const PATIENCE_MS = 1000;

interface Stale {
  readonly name: string;
  readonly ids: string[];
  readonly isRepeat: boolean;
}

/** Works off the log of stale tables. Triggers write it in the transaction of the change, so it survives a crash. */
@Injectable()
export class Purger implements OnModuleInit, OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly chore = new Chore('purge the cache', POLL_MS, () => this.purge());

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly database: Database,
    private readonly settings: Settings,
    private readonly tags: CacheTags,
    private readonly watches: Watches,
  ) {}

  /** Resolves once all that was committed before has been purged, or that has failed. */
  flush(): Promise<void> {
    return this.chore.run();
  }

  onModuleInit(): void {
    if (this.settings.purgeUrls.length === 0) return;
    // An administrator who has the answer to a write finds it in the shop. No customer waits for a purge.
    const purgeFirst: onSendHookHandler = (_request, reply, body, done) => {
      if (reply.statusCode >= 400) return done(null, body);
      void Promise.race([this.flush(), sleep(PATIENCE_MS, undefined, { ref: false })]).then(() => done(null, body));
    };
    onOperationRoutes(this.host, (route, { section, method }) => {
      if (section === 'admin' && method !== 'GET') route.onSend = [route.onSend ?? [], purgeFirst].flat();
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    if (this.tags.watched.size === 0) return;
    await this.watches.keep({
      watcher: 'purge',
      tables: new Map([...this.tags.watched].map((table) => [table, []])),
      catchUp: (tx, table) => tx.query('insert into stale_table (name) values ($1)', [table]),
    });
    this.chore.start();
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.chore.stop();
  }

  /** Nothing is locked, so that no flush has to wait for another process. At worst two send the same ban. */
  private async purge(): Promise<void> {
    const stale = await this.database.query<Stale>(
      `select name, array_agg(id::text) as ids, bool_and(is_repeat) as "isRepeat"
       from stale_table where due_at <= now() group by name`,
    );
    if (stale.length === 0) return;
    const tags = stale.map(({ name }) => tagOf(name));
    const outcomes = await Promise.allSettled(this.settings.purgeUrls.map((url) => ban(url, tags)));
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');

    // One row takes the place of all of a table's, so the log stays short while a cache is down.
    const again = stale.filter(({ isRepeat }) => failure ?? !isRepeat).map(({ name }) => name);
    await this.database.query(
      `with done as (delete from stale_table where id = any($1::bigint[]) returning name)
       insert into stale_table (name, due_at, is_repeat)
       select distinct name, now() + $3::integer * interval '1 millisecond', $4::boolean from done where name = any($2::text[])`,
      [stale.flatMap(({ ids }) => ids), again, failure ? RETRY_MS : REPEAT_MS, !failure],
    );
    if (failure) throw failure.reason;
  }
}
