import type { MigrationInterface, QueryRunner } from 'typeorm';

export class SharedParts1797862271330 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "channel" DROP CONSTRAINT "channel_shop_billing_data_id_fkey"`);
    await runner.query(`ALTER TABLE "channel" DROP CONSTRAINT "channel_channel_price_history_config_id_fkey"`);
    await runner.query(`ALTER TABLE "channel" DROP CONSTRAINT "channel_shop_billing_data_id_rel"`);
    await runner.query(`ALTER TABLE "channel" DROP CONSTRAINT "channel_channel_price_history_config_id_rel"`);
    await runner.query(`ALTER TABLE "payment_method" DROP CONSTRAINT "payment_method_gateway_config_id_fkey"`);
    await runner.query(`ALTER TABLE "payment_method" DROP CONSTRAINT "payment_method_gateway_config_id_rel"`);
    await runner.query(`ALTER TABLE "order_item" ALTER COLUMN "units_key" DROP DEFAULT`);
    await runner.query(`ALTER TABLE "order_item" ALTER COLUMN "units_key" SET DEFAULT gen_random_uuid()`);
    await runner.query(`ALTER TABLE "order" DROP CONSTRAINT "order_billing_address_id_fkey"`);
    await runner.query(`ALTER TABLE "order" DROP CONSTRAINT "order_shipping_address_id_fkey"`);
    await runner.query(`ALTER TABLE "order" DROP CONSTRAINT "order_billing_address_id_rel"`);
    await runner.query(`ALTER TABLE "order" DROP CONSTRAINT "order_shipping_address_id_rel"`);
    await runner.query(`ALTER TABLE "payment_request" ALTER COLUMN "hash" DROP DEFAULT`);
    await runner.query(`ALTER TABLE "payment_request" ALTER COLUMN "hash" SET DEFAULT gen_random_uuid()`);
    await runner.query(`CREATE INDEX "channel_shop_billing_data_id_idx" ON "channel"  ("shop_billing_data_id") `);
    await runner.query(
      `CREATE INDEX "channel_channel_price_history_config_id_idx" ON "channel"  ("channel_price_history_config_id") `,
    );
    await runner.query(
      `CREATE INDEX "payment_method_gateway_config_id_idx" ON "payment_method"  ("gateway_config_id") `,
    );
    await runner.query(`CREATE INDEX "order_billing_address_id_idx" ON "order"  ("billing_address_id") `);
    await runner.query(`CREATE INDEX "order_shipping_address_id_idx" ON "order"  ("shipping_address_id") `);
    await runner.query(
      `ALTER TABLE "channel" ADD CONSTRAINT "channel_shop_billing_data_id_fkey" FOREIGN KEY ("shop_billing_data_id") REFERENCES "shop_billing_data"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "channel" ADD CONSTRAINT "channel_channel_price_history_config_id_fkey" FOREIGN KEY ("channel_price_history_config_id") REFERENCES "channel_price_history_config"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "payment_method" ADD CONSTRAINT "payment_method_gateway_config_id_fkey" FOREIGN KEY ("gateway_config_id") REFERENCES "gateway_config"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "order" ADD CONSTRAINT "order_billing_address_id_fkey" FOREIGN KEY ("billing_address_id") REFERENCES "address"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "order" ADD CONSTRAINT "order_shipping_address_id_fkey" FOREIGN KEY ("shipping_address_id") REFERENCES "address"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query(`ALTER TABLE "order" DROP CONSTRAINT "order_shipping_address_id_fkey"`);
    await runner.query(`ALTER TABLE "order" DROP CONSTRAINT "order_billing_address_id_fkey"`);
    await runner.query(`ALTER TABLE "payment_method" DROP CONSTRAINT "payment_method_gateway_config_id_fkey"`);
    await runner.query(`ALTER TABLE "channel" DROP CONSTRAINT "channel_channel_price_history_config_id_fkey"`);
    await runner.query(`ALTER TABLE "channel" DROP CONSTRAINT "channel_shop_billing_data_id_fkey"`);
    await runner.query(`DROP INDEX "public"."order_shipping_address_id_idx"`);
    await runner.query(`DROP INDEX "public"."order_billing_address_id_idx"`);
    await runner.query(`DROP INDEX "public"."payment_method_gateway_config_id_idx"`);
    await runner.query(`DROP INDEX "public"."channel_channel_price_history_config_id_idx"`);
    await runner.query(`DROP INDEX "public"."channel_shop_billing_data_id_idx"`);
    await runner.query(`ALTER TABLE "payment_request" ALTER COLUMN "hash" DROP DEFAULT`);
    await runner.query(`ALTER TABLE "payment_request" ALTER COLUMN "hash" SET DEFAULT gen_random_uuid()`);
    await runner.query(
      `ALTER TABLE "order" ADD CONSTRAINT "order_shipping_address_id_rel" UNIQUE ("shipping_address_id")`,
    );
    await runner.query(
      `ALTER TABLE "order" ADD CONSTRAINT "order_billing_address_id_rel" UNIQUE ("billing_address_id")`,
    );
    await runner.query(
      `ALTER TABLE "order" ADD CONSTRAINT "order_shipping_address_id_fkey" FOREIGN KEY ("shipping_address_id") REFERENCES "address"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "order" ADD CONSTRAINT "order_billing_address_id_fkey" FOREIGN KEY ("billing_address_id") REFERENCES "address"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(`ALTER TABLE "order_item" ALTER COLUMN "units_key" DROP DEFAULT`);
    await runner.query(`ALTER TABLE "order_item" ALTER COLUMN "units_key" SET DEFAULT gen_random_uuid()`);
    await runner.query(
      `ALTER TABLE "payment_method" ADD CONSTRAINT "payment_method_gateway_config_id_rel" UNIQUE ("gateway_config_id")`,
    );
    await runner.query(
      `ALTER TABLE "payment_method" ADD CONSTRAINT "payment_method_gateway_config_id_fkey" FOREIGN KEY ("gateway_config_id") REFERENCES "gateway_config"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "channel" ADD CONSTRAINT "channel_channel_price_history_config_id_rel" UNIQUE ("channel_price_history_config_id")`,
    );
    await runner.query(
      `ALTER TABLE "channel" ADD CONSTRAINT "channel_shop_billing_data_id_rel" UNIQUE ("shop_billing_data_id")`,
    );
    await runner.query(
      `ALTER TABLE "channel" ADD CONSTRAINT "channel_channel_price_history_config_id_fkey" FOREIGN KEY ("channel_price_history_config_id") REFERENCES "channel_price_history_config"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
    await runner.query(
      `ALTER TABLE "channel" ADD CONSTRAINT "channel_shop_billing_data_id_fkey" FOREIGN KEY ("shop_billing_data_id") REFERENCES "shop_billing_data"("id") ON DELETE SET NULL ON UPDATE NO ACTION`,
    );
  }
}
