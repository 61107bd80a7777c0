import type { QueryRunner } from 'typeorm';

/**
 * For migrations: makes every change to these tables raise the snapshot's version. The trigger is deferred, so the
 * version's row is the last lock that a transaction takes. Counters of use are not part of the snapshot.
 */
export async function watchTables(queryRunner: QueryRunner, tables: readonly string[]): Promise<void> {
  const settings = (row: string): string => `to_jsonb(${row}) - 'used' - 'updated_at'`;
  const raise = 'execute function raise_snapshot_version()';
  for (const table of tables) {
    const each = `on "${table}" deferrable initially deferred for each row`;
    await queryRunner.query(`create constraint trigger snapshot_rows after insert or delete ${each} ${raise}`);
    await queryRunner.query(
      `create constraint trigger snapshot_values after update ${each} when (${settings('old')} <> ${settings('new')}) ${raise}`,
    );
    await queryRunner.query(`create trigger snapshot_truncate after truncate on "${table}" ${raise}`);
  }
}
