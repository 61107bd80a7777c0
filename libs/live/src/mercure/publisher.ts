import { hash } from 'node:crypto';
import { type BeforeApplicationShutdown, Injectable, Logger } from '@nestjs/common';
import { type Entity, SNAPSHOT_VERSION, Snapshots } from '#lib/api';
import { Database, type Transaction } from '#lib/platform';
import { Chore } from '../changes/chore.js';
import { tryTurn } from '../changes/try-turn.js';
import { Watches } from '../changes/watches.js';
import type { ChangedKeys } from './affected-rows.js';
import { type Edition, Feeds } from './feeds.js';
import { type Update, UpdateLog } from './update-log.js';

const POLL_MS = 200;
const PRUNE_MS = 60_000;
const KEYS_AT_ONCE = 2000;
const ROWS_AT_ONCE = 200;

/** A row that readers can see. It has no digest until it is first published. */
interface Item {
  readonly id: number;
  readonly iri: string;
  readonly digest?: string | null;
}

const TAKE_CHANGES = `
  with taken as (delete from changed_key where id in (select id from changed_key order by id limit ${KEYS_AT_ONCE}) returning *)
  select table_name as "table", column_name as "column", array_agg(distinct value::text) as "values" from taken group by 1, 2`;

const SAVE_ITEMS = `
  insert into live_item select $1, * from json_to_recordset($2) as item (id bigint, iri text, digest text)
  on conflict (feed, row_id) do update set iri = excluded.iri, digest = excluded.digest`;

/**
 * Turns committed changes into updates, in one process at a time. It remembers what readers can see, so an item is
 * published only if it looks different, and is only said to be gone if it was there.
 */
@Injectable()
export class Publisher implements BeforeApplicationShutdown {
  private readonly publishing = new Chore('publish live updates', POLL_MS, () => this.publishAll());
  private readonly pruning = new Chore('prune the live updates', PRUNE_MS, () => this.log.prune());
  /** The snapshot whose channels have their editions. */
  private version?: number;

  constructor(
    private readonly database: Database,
    private readonly snapshots: Snapshots,
    private readonly watches: Watches,
    private readonly feeds: Feeds,
    private readonly log: UpdateLog,
  ) {}

  async start(): Promise<void> {
    const tables = new Map<string, string[]>();
    for (const [table, columns] of this.feeds.all.flatMap(({ affected }) => [...affected.columns])) {
      tables.set(table, [...new Set([...(tables.get(table) ?? []), ...columns])].sort());
    }
    await this.watches.keep({ watcher: 'publish', tables, catchUp: (tx) => tx.query('delete from live_feed') });
    this.pruning.start();
    await this.flush();
  }

  /** Resolves once all that was committed before is in the log, unless another process is at it. */
  flush(): Promise<void> {
    return this.publishing.run();
  }

  async beforeApplicationShutdown(): Promise<void> {
    await Promise.all([this.publishing.stop(), this.pruning.stop()]);
  }

  private async publishAll(): Promise<void> {
    while (!this.publishing.isStopped) {
      const [{ version, isDue }] = await this.database.query<{ version: number; isDue: boolean }>(
        `select ${SNAPSHOT_VERSION} as version, exists (select from changed_key) as "isDue"`,
      );
      if (!isDue && version === this.version) return;
      const snapshot = await this.snapshots.fresh();
      if (!(await this.database.transaction((tx) => this.publishSome(tx, this.feeds.editions(snapshot))))) return;
      this.version = snapshot.version;
    }
  }

  /** False if it is another process's turn. */
  private async publishSome(tx: Transaction, editions: Edition[]): Promise<boolean> {
    if (!(await tryTurn(tx, 'cartwright:publisher'))) return false;
    await this.open(tx, editions);

    const changes = await tx.query<ChangedKeys>(TAKE_CHANGES);
    for (const feed of this.feeds.all) {
      const ids = await feed.affected.of(tx, changes);
      for (const edition of editions.filter((each) => each.feed === feed)) {
        for (let start = 0; start < ids.length; start += ROWS_AT_ONCE) {
          await this.publish(tx, edition, ids.slice(start, start + ROWS_AT_ONCE));
        }
      }
    }
    return true;
  }

  /** Notes what each new edition shows at present, without publishing it. */
  private async open(tx: Transaction, editions: Edition[]): Promise<void> {
    const added = await tx.query<{ name: string }>(
      `with gone as (delete from live_feed where name <> all($1::text[]))
       insert into live_feed select unnest($1::text[]) on conflict do nothing returning name`,
      [editions.map(({ name }) => name)],
    );
    for (const { name, feed, context } of editions.filter((each) => added.some((row) => row.name === each.name))) {
      let rows = await feed.rowsAfter(tx, context, 0);
      for (; rows.length > 0; rows = await feed.rowsAfter(tx, context, rows.at(-1)!.id)) {
        await tx.query(SAVE_ITEMS, [name, JSON.stringify(rows.map((row) => ({ id: row.id, iri: feed.iri.of(row) })))]);
      }
    }
  }

  private async publish(tx: Transaction, edition: Edition, ids: number[]): Promise<void> {
    const { name, feed, context } = edition;
    const known = await tx.query<Item>(
      'select row_id as id, iri, digest from live_item where feed = $1 and row_id = any($2::bigint[])',
      [name, ids],
    );
    const rows = await feed.rows(tx, context, ids);
    const gone = known.filter(({ id, iri }) => !rows.some((row) => row.id === id && feed.iri.of(row) === iri));
    const changed = rows
      .flatMap((row) => itemOf(row, edition) ?? [])
      .filter(({ id, digest }) => !known.some((item) => item.id === id && item.digest === digest));
    if (gone.length + changed.length === 0) return;

    const updates: Update[] = [
      ...gone.map(({ iri }) => feed.update(context.origin, iri, JSON.stringify({ '@id': iri }))),
      ...changed.map(({ iri, data }) => feed.update(context.origin, iri, data)),
    ];
    await tx.query('delete from live_item where feed = $1 and row_id = any($2::bigint[])', [
      name,
      gone.map(({ id }) => id),
    ]);
    await tx.query(SAVE_ITEMS, [name, JSON.stringify(changed, ['id', 'iri', 'digest'])]);
    await this.log.append(tx, updates);
  }
}

/** A row on which a shop's own field fails must not hold up all the others. */
function itemOf(row: Entity, { feed, context }: Edition): (Item & { data: string }) | undefined {
  try {
    const data = feed.represent(row, context);
    return { id: row.id as number, iri: feed.iri.of(row), digest: hash('sha1', data, 'base64url'), data };
  } catch (error) {
    new Logger('Live').error(`Cannot publish row ${String(row.id)} of ${feed.operation.name}.`, (error as Error).stack);
    return undefined;
  }
}
