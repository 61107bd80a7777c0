import type { MigrationInterface, QueryRunner } from 'typeorm';

export class Catalogue1797871413694 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "product_variant" DROP CONSTRAINT "product_variant_shipping_category_id_fkey"`);
    await runner.query(`ALTER TABLE "product_review" ADD "by_guest" boolean NOT NULL DEFAULT false`);
    await runner.query(`CREATE INDEX "product_translation_slug_idx" ON "product_translation"  ("slug") `);
    await runner.query(
      `ALTER TABLE "product_variant" ADD CONSTRAINT "product_variant_shipping_category_id_fkey" FOREIGN KEY ("shipping_category_id") REFERENCES "shipping_category"("id") ON DELETE NO ACTION ON UPDATE NO ACTION`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "product_variant" DROP CONSTRAINT "product_variant_shipping_category_id_fkey"`);
    await runner.query(`DROP INDEX "public"."product_translation_slug_idx"`);
    await runner.query(`ALTER TABLE "product_review" DROP COLUMN "by_guest"`);
    await runner.query(
      `ALTER TABLE "product_variant" ADD CONSTRAINT "product_variant_shipping_category_id_fkey" FOREIGN KEY ("shipping_category_id") REFERENCES "shipping_category"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
  }
}
