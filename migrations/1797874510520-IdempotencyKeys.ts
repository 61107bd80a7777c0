import type { MigrationInterface, QueryRunner } from 'typeorm';

export class IdempotencyKeys1797874510520 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`CREATE TABLE "idempotency_key" (
      "id" text NOT NULL,
      "sealed" text,
      "busy_until" TIMESTAMP WITH TIME ZONE,
      "expires_at" TIMESTAMP WITH TIME ZONE NOT NULL,
      CONSTRAINT "idempotency_key_pkey" PRIMARY KEY ("id")
    )`);
    await runner.query(`CREATE INDEX "idempotency_key_expires_at_idx" ON "idempotency_key"  ("expires_at") `);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP INDEX "public"."idempotency_key_expires_at_idx"`);
    await runner.query(`DROP TABLE "idempotency_key"`);
  }
}
