import { type DataSource, MigrationExecutor, type MigrationInterface } from 'typeorm';

export type Migration = new () => MigrationInterface;

const LOCK = "hashtext('cartwright:migrations')";

/** Runs the pending migrations in one transaction. Processes that start together take turns. */
export async function migrate(dataSource: DataSource): Promise<void> {
  const runner = dataSource.createQueryRunner();
  try {
    await runner.query(`SELECT pg_advisory_lock(${LOCK})`);
    try {
      await new MigrationExecutor(dataSource, runner).executePendingMigrations();
    } finally {
      await runner.query(`SELECT pg_advisory_unlock(${LOCK})`);
    }
  } finally {
    await runner.release();
  }
}
