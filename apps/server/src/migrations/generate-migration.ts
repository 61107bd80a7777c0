import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { NestFactory } from '@nestjs/core';
import { DataSource } from 'typeorm';
import { DatabaseServer, type Migration, PlatformModule, schemaChanges } from '#lib/platform';
import { loadSettings, UserError } from '#lib/settings';
import { migrations as builtIn } from '../../../../migrations/index.js';
// Loading a module registers its entities with @nestjs/typeorm. A shop's plugins are loaded before it gets here.
import '../app.module.js';
import type { MigrationFolder } from './migration-folder.js';

/** Only the database is opened: providers may need the very tables that are missing. */
async function changesAfter(migrations: Migration[]): ReturnType<typeof schemaChanges> {
  const settings = loadSettings({ CARTWRIGHT_DATA_DIR: mkdtempSync(join(tmpdir(), 'cartwright-schema-')) });
  const server = new DatabaseServer(settings);
  try {
    const { imports } = PlatformModule.forRoot({ settings, migrations, server });
    const app = await NestFactory.createApplicationContext(
      { module: class Schema {}, imports },
      { logger: false, abortOnError: false },
    );
    return await schemaChanges(app.get(DataSource)).finally(() => app.close());
  } finally {
    await server.release();
    rmSync(settings.dataDir, { recursive: true, force: true });
  }
}

/**
 * Writes the difference between the entities and a scratch database that has had every migration so far, and gives
 * the new file, if there is a difference.
 */
export async function generateMigration(
  name: string,
  folder: MigrationFolder,
  shopMigrations: readonly Migration[] = [],
): Promise<string | undefined> {
  if (!/^[A-Z][A-Za-z]*$/.test(name)) {
    throw new UserError('Name the migration in letters, starting with a capital, as in AddGiftNote.');
  }
  const migrations = [...builtIn, ...shopMigrations];
  const unloaded = folder.files().find(({ className }) => !migrations.some(({ name }) => name === className));
  if (unloaded) {
    throw new UserError(
      `${unloaded.stem}.ts is not among the running shop's migrations, so its changes would be written again. ` +
        `It is listed in ${folder.writeIndex()}: build the shop, and then run this again.`,
    );
  }
  const changes = await changesAfter(migrations);
  if (changes.up.length === 0) return undefined;
  // Migrations run in the order of their times, whatever the clocks of those who wrote them.
  const time = Math.max(Date.now(), ...migrations.map(({ name }) => Number(name.slice(-13)) + 1 || 0));
  return folder.add(name, time, changes);
}

export const reportOf = (file: string | undefined): string =>
  file
    ? `Wrote ${file}. Read it: a renamed column comes out as a drop and an add.`
    : 'The migrations already match the entities; nothing was written.';
