import type { MigrationInterface, QueryRunner } from 'typeorm';

export class PaymentFunds1797874118380 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "payment_request" ADD "funds" character varying`);
    await runner.query(`ALTER TABLE "payment_request" ADD "check_at" TIMESTAMP WITH TIME ZONE`);
    await runner.query(
      `CREATE INDEX "payment_request_check_at_c7e0ca_idx" ON "payment_request"  ("check_at") WHERE check_at is not null`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX "public"."payment_request_check_at_c7e0ca_idx"`);
    await runner.query(`ALTER TABLE "payment_request" DROP COLUMN "check_at"`);
    await runner.query(`ALTER TABLE "payment_request" DROP COLUMN "funds"`);
  }
}
