import type { MigrationInterface, QueryRunner } from 'typeorm';
import { watchTables } from '#lib/api';

/** What the in-memory snapshot of the configuration is read from. */
const WATCHED = [
  ...['channel', 'channel_locales', 'country', 'province', 'currency', 'locale', 'zone', 'zone_member'],
  ...['tax_category', 'tax_rate', 'shipping_category'],
  ...['shipping_method', 'shipping_method_channels', 'shipping_method_rule', 'shipping_method_translation'],
  ...['payment_method', 'payment_method_channels', 'payment_method_translation', 'gateway_config'],
  ...['promotion', 'promotion_channels', 'promotion_rule', 'promotion_action'],
];

/** The order number and the snapshot's version, which entities cannot declare. */
export class Counters1797858000001 implements MigrationInterface {
  async up(runner: QueryRunner): Promise<void> {
    await runner.query('create sequence order_number owned by "order".number');
    await runner.query('insert into snapshot_version (version) values (1)');
    // The setting is local to the transaction, so the version rises once however many rows have changed.
    await runner.query(`create function raise_snapshot_version() returns trigger language plpgsql as $$
      begin
        if current_setting('cartwright.snapshot_raised', true) is distinct from 'yes' then
          perform set_config('cartwright.snapshot_raised', 'yes', true);
          update snapshot_version set version = version + 1;
        end if;
        return null;
      end $$`);
    await watchTables(runner, WATCHED);
  }

  async down(runner: QueryRunner): Promise<void> {
    await runner.query('drop function raise_snapshot_version cascade');
    await runner.query('delete from snapshot_version');
    await runner.query('drop sequence order_number');
  }
}
