import type { MigrationInterface, QueryRunner } from 'typeorm';

export class GatewaySecrets1797862405164 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(
      `ALTER TABLE "exchange_rate" DROP CONSTRAINT "exchange_rate_source_currency_id_target_currency_id_key"`,
    );
    await runner.query(`ALTER TABLE "gateway_config" ADD "encrypted_config" text`);
    await runner.query(
      `CREATE UNIQUE INDEX "exchange_rate_source_currency_id_target_currency_id_idx" ON "exchange_rate"  ("source_currency_id", "target_currency_id") `,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX "public"."exchange_rate_source_currency_id_target_currency_id_idx"`);
    await runner.query(`ALTER TABLE "gateway_config" DROP COLUMN "encrypted_config"`);
    await runner.query(
      `ALTER TABLE "exchange_rate" ADD CONSTRAINT "exchange_rate_source_currency_id_target_currency_id_key" UNIQUE ("source_currency_id", "target_currency_id")`,
    );
  }
}
