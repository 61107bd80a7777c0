import type { MigrationInterface, QueryRunner } from 'typeorm';

const ID = 'id bigint generated always as identity primary key';

const TABLES = {
  watched_table: `watcher text, name text, seen_at timestamptz not null default now(), primary key (watcher, name)`,
  stale_table: `${ID}, name text not null, due_at timestamptz not null default now(), is_repeat boolean not null default false`,
  changed_key: `${ID}, table_name text not null, column_name text not null, value bigint not null`,
  live_feed: 'name text primary key',
  live_item: `feed text references live_feed on delete cascade, row_id bigint, iri text not null, digest text,
    primary key (feed, row_id)`,
  live_update: `id bigint primary key, topics text[] not null, data text not null, is_private boolean not null,
    type text, retry integer, created_at timestamptz not null default now()`,
};

const TRIGGER = 'returns trigger language plpgsql set search_path from current';

/** A statement that met no row has changed nothing. */
const NOTE_STALE_TABLE = `create function note_for_purge() ${TRIGGER} as $$
  begin
    if tg_op = 'DELETE' then
      perform from old_rows limit 1;
    elsif tg_op <> 'TRUNCATE' then
      perform from new_rows limit 1;
    end if;
    if found or tg_op = 'TRUNCATE' then
      insert into stale_table (name) values (tg_table_name);
    end if;
    return null;
  end $$`;

const noteKeys = (rows: string): string => `insert into changed_key (table_name, column_name, value)
  select distinct tg_table_name, name, (whole ->> name)::bigint
  from (select to_jsonb(changed) as whole from (${rows}) changed offset 0) written, unnest(tg_argv) name
  where whole ->> name is not null`;

/** The trigger's arguments name the columns that hold ids. A row that moves is noted with both its parents. */
const NOTE_CHANGED_KEYS = `create function note_for_publish() ${TRIGGER} as $$
  begin
    if tg_op = 'INSERT' then ${noteKeys('table new_rows')};
    elsif tg_op = 'DELETE' then ${noteKeys('table old_rows')};
    elsif tg_op = 'UPDATE' then ${noteKeys('table old_rows union all table new_rows')};
    end if;
    return null;
  end $$`;

/** No trigger calls these functions until a server with a cache to purge, or with items to publish, starts. */
export class ChangeLogs1797876600000 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    for (const [name, columns] of Object.entries(TABLES)) await runner.query(`create table ${name} (${columns})`);
    for (const statement of [NOTE_STALE_TABLE, NOTE_CHANGED_KEYS]) await runner.query(statement);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('drop function note_for_purge, note_for_publish cascade');
    await runner.query(`drop table ${Object.keys(TABLES).join()}`);
  }
}
