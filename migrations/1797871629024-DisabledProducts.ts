import type { MigrationInterface, QueryRunner } from 'typeorm';

export class DisabledProducts1797871629024 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`CREATE INDEX "product_disabled_idx" ON "product"  ("id") WHERE NOT enabled`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX "public"."product_disabled_idx"`);
  }
}
