import type { MigrationInterface, QueryRunner } from 'typeorm';
import { watchTables } from '#lib/api';

export class WatchWebhookEndpoints1797873085382 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await watchTables(runner, ['webhook_endpoint']);
  }

  async down(runner: QueryRunner): Promise<void> {
    for (const trigger of ['snapshot_rows', 'snapshot_values', 'snapshot_truncate']) {
      await runner.query(`drop trigger ${trigger} on webhook_endpoint`);
    }
  }
}
