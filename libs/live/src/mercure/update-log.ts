import { Injectable } from '@nestjs/common';
import { takeTurns } from '#lib/api';
import { Database, type Queryable, type Transaction } from '#lib/platform';
import { Settings } from '#lib/settings';

const PAGE = 100;
const MOST_KEPT = 100_000;
const ID_PREFIX = 'urn:cartwright:update:';

export interface Update {
  /** The first is the canonical one. */
  readonly topics: readonly string[];
  readonly data: string;
  readonly isPrivate: boolean;
  readonly type?: string | null;
  readonly retry?: number | null;
}

export interface LoggedUpdate extends Update {
  readonly position: number;
}

export const eventIdOf = (position: number): string => `${ID_PREFIX}${position}`;

export function positionOf(eventId: string): number | undefined {
  const digits = eventId.slice(ID_PREFIX.length);
  return eventId.startsWith(ID_PREFIX) && /^\d{1,15}$/.test(digits) ? Number(digits) : undefined;
}

/** The updates of all processes, in one order. */
@Injectable()
export class UpdateLog {
  constructor(
    private readonly database: Database,
    private readonly settings: Settings,
  ) {}

  /**
   * Gives the position of the last. The lock lasts until the commit, so positions become visible in their order and a
   * reader that has one has missed none before it. No write of the shop's own data ever takes it.
   */
  async append(tx: Transaction, updates: readonly Update[]): Promise<number> {
    await takeTurns(tx, 'cartwright:updates');
    const [{ position }] = await tx.query<{ position: number }>(
      `with added as (
         insert into live_update (id, topics, data, is_private, type, retry)
         select (select coalesce(max(id), 0) from live_update) + place, topics, data, "isPrivate", type, retry
         from rows from (json_to_recordset($1) as (topics text[], data text, "isPrivate" boolean, type text, retry integer))
           with ordinality as given (topics, data, "isPrivate", type, retry, place)
         returning id)
       select max(id) as position from added`,
      [JSON.stringify(updates)],
    );
    return position;
  }

  after(position: number, db: Queryable = this.database): Promise<LoggedUpdate[]> {
    return db.query(
      `select id as position, topics, data, is_private as "isPrivate", type, retry
       from live_update where id > $1 order by id limit ${PAGE}`,
      [position],
    );
  }

  /** A reader can go on without a gap from any position between these two. */
  async range(): Promise<{ tail: number; head: number }> {
    const statement = 'select coalesce(min(id) - 1, 0) as tail, coalesce(max(id), 0) as head from live_update';
    return (await this.database.query<{ tail: number; head: number }>(statement))[0];
  }

  /** The newest always stays, since the next position follows from it. */
  async prune(): Promise<void> {
    await this.database.query(
      `delete from live_update where id < (
         select greatest(max(id) - ${MOST_KEPT - 1}, coalesce(
           (select id from live_update where created_at > now() - $1::integer * interval '1 second' order by id limit 1),
           max(id)))
         from live_update)`,
      [this.settings.mercureHistorySeconds],
    );
  }
}
