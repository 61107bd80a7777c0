import type { MigrationInterface, QueryRunner } from 'typeorm';

export class StoredSecret1797858369274 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`CREATE TABLE "stored_secret" (
      "name" text NOT NULL,
      "value" text NOT NULL,
      CONSTRAINT "stored_secret_pkey" PRIMARY KEY ("name")
    )`);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`DROP TABLE "stored_secret"`);
  }
}
