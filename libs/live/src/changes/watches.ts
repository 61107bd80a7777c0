import { type BeforeApplicationShutdown, Injectable } from '@nestjs/common';
import { takeTurns } from '#lib/api';
import { Database, Jobs, type Transaction } from '#lib/platform';
import { Chore } from './chore.js';

export const DROP_UNUSED_TRIGGERS = 'live.drop-unused-triggers';

const RENEWAL_MS = 60_000;
const LAPSED = "seen_at < now() - interval '1 hour'";
const WATCHES = 'cartwright:watches';

/** PostgreSQL gives a statement's rows only to a trigger that is for one kind of event. */
const EVENTS = {
  insert: 'referencing new table as new_rows',
  update: 'referencing old table as old_rows new table as new_rows',
  delete: 'referencing old table as old_rows',
  truncate: '',
};

export interface Watch {
  /** Its triggers call the SQL function `note_for_<watcher>`. */
  readonly watcher: 'purge' | 'publish';
  /** The arguments of each table's triggers. */
  readonly tables: ReadonlyMap<string, readonly string[]>;
  /** Makes up for what happened to a table while it had no triggers. */
  catchUp(tx: Transaction, table: string): Promise<unknown>;
}

/**
 * Keeps triggers on tables, which see every write, whoever makes it. They stay while any server renews them, so a
 * command or a server with other settings takes nothing away, and a shop that needs none pays for none.
 */
@Injectable()
export class Watches implements BeforeApplicationShutdown {
  private readonly renewals: Chore[] = [];

  constructor(
    private readonly database: Database,
    jobs: Jobs,
  ) {
    jobs.schedule(DROP_UNUSED_TRIGGERS, '23 * * * *', () => this.dropLapsed());
  }

  async keep(watch: Watch): Promise<void> {
    await this.renew(watch);
    const renewal = new Chore('watch the tables', RENEWAL_MS, () => this.renew(watch));
    this.renewals.push(renewal);
    renewal.start();
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all(this.renewals.map((renewal) => renewal.stop()));
  }

  private async renew(watch: Watch): Promise<void> {
    const { watcher, tables } = watch;
    const present = await this.database.transaction(async (tx) => {
      await takeTurns(tx, WATCHES);
      await tx.query(
        `insert into watched_table select $1, unnest($2::text[]) on conflict (watcher, name) do update set seen_at = now()`,
        [watcher, [...tables.keys()]],
      );
      return tx.query<{ name: string; bytes: Buffer }>(
        `select relname as name, tgargs as bytes from pg_trigger join pg_class on pg_class.oid = tgrelid
         where tgname = $1 and pg_table_is_visible(tgrelid)`,
        [`${watcher}_insert`],
      );
    });
    for (const [table, args] of tables) {
      const wanted = args.map((each) => `${each}\0`).join('');
      if (present.some(({ name, bytes }) => name === table && bytes.toString() === wanted)) continue;
      // One table at a time, since holding the locks of several could deadlock with a write.
      await this.database.transaction((tx) => this.install(tx, watch, table, args));
    }
  }

  private async install(tx: Transaction, watch: Watch, table: string, args: readonly string[]): Promise<void> {
    const call = `note_for_${watch.watcher}(${args.map((each) => `'${each}'`).join()})`;
    const triggers = Object.entries(EVENTS).map(
      ([event, rows]) =>
        `create or replace trigger ${watch.watcher}_${event} after ${event} on "${table}" ${rows} execute function ${call}`,
    );
    await tx.manager.query(triggers.join(';'));
    await watch.catchUp(tx, table);
  }

  private async dropLapsed(): Promise<void> {
    const lapsed = await this.database.query<{ watcher: string; name: string }>(
      `select watcher, name from watched_table where ${LAPSED}`,
    );
    for (const { watcher, name } of lapsed) {
      await this.database.transaction(async (tx) => {
        await takeTurns(tx, WATCHES);
        const gone = `delete from watched_table where watcher = $1 and name = $2 and ${LAPSED} returning name`;
        if ((await tx.query(gone, [watcher, name])).length === 0) return;
        const drops = Object.keys(EVENTS).map((event) => `drop trigger if exists ${watcher}_${event} on "${name}"`);
        await tx.manager.query(drops.join(';'));
      });
    }
    if (lapsed.length === 0) return;
    const unwatched = (watcher: string): string =>
      `not exists (select from watched_table where watcher = '${watcher}')`;
    await this.database.query(`delete from stale_table where ${unwatched('purge')}`);
    for (const table of ['changed_key', 'live_feed', 'live_update']) {
      await this.database.query(`delete from ${table} where ${unwatched('publish')}`);
    }
  }
}
