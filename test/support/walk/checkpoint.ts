import type { Database } from '#lib/platform';

const TABLES = `
  select oid::regclass::text as name, relname as copy from pg_class
  where relkind = 'r' and relnamespace = 'public'::regnamespace and relname <> 'snapshot_version'
    or oid = to_regclass('pgboss.job')`;

const NOTEBOOK = `
  create schema checkpoint;
  create table checkpoint.written (name text primary key);
  create function checkpoint.note() returns trigger language plpgsql as $$ begin
    insert into checkpoint.written values (tg_argv[0]) on conflict do nothing;
    return null;
  end $$`;

/** Remembers every table's rows and the queued jobs, to tell whether a request wrote to them and to take that back. */
export async function checkpoint(database: Database) {
  const run = (statements: string) => database.dataSource.query(statements);
  const tables = new Map<string, string>();
  await run(NOTEBOOK);
  for (const { name, copy } of await database.query<{ name: string; copy: string }>(TABLES)) {
    tables.set(name, `checkpoint."${copy}"`);
    await run(`
      create table ${tables.get(name)} as table ${name};
      create trigger checkpoint after insert or update or delete on ${name}
        for each row execute function checkpoint.note('${name}')`);
  }

  const written = async () =>
    (await database.query<{ name: string }>('select name from checkpoint.written')).map(({ name }) => name);
  const snapshotVersion = async () =>
    (await database.query<{ version: number }>('select version from snapshot_version'))[0].version;
  let version = await snapshotVersion();

  return {
    /** The tables in which a row was written and committed. */
    written,
    async restore() {
      const names = await written();
      if (names.length === 0) return;
      // A replica runs no triggers and checks no foreign keys. The snapshot's version must never go back.
      const isStale = (await snapshotVersion()) !== version;
      await run(`
        set local session_replication_role = replica;
        ${names.map((name) => `delete from ${name}; insert into ${name} table ${tables.get(name)};`).join('\n')}
        ${isStale ? 'update snapshot_version set version = version + 1;' : ''}
        delete from checkpoint.written`);
      version = await snapshotVersion();
    },
  };
}
