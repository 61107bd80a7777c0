import { type DataSource, MigrationExecutor, type MigrationInterface } from 'typeorm';
import { NO_TIMEOUTS } from './session.js';

export type Migration = new () => MigrationInterface;

/** Runs the pending migrations in one transaction. Processes that start together take turns. */
export async function migrate(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async ({ queryRunner }) => {
    await queryRunner!.query(`${NO_TIMEOUTS}; SELECT pg_advisory_xact_lock(hashtext('cartwright:migrations'))`);
    await new MigrationExecutor(dataSource, queryRunner).executePendingMigrations();
  });
}
