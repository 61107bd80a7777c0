// `cartwright migrate --generate` for Cartwright's own entities, from the sources.
import { readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { UserError } from '#lib/settings';
import { MigrationFolder } from '../apps/server/src/migrations/migration-folder.js';

const folder = new MigrationFolder(relative('', join(import.meta.dirname, '../migrations')) || '.', {
  listTypeFrom: '#lib/platform',
  typeormFrom: 'typeorm',
  command: 'npm run migration:generate -- Name',
});

async function tidy(filepath) {
  writeFileSync(
    filepath,
    await format(readFileSync(filepath, 'utf8'), { ...(await resolveConfig(filepath)), filepath }),
  );
}

// The generator imports the index, which a merge may have left behind.
const index = folder.writeIndex();
try {
  const { generateMigration, reportOf } = await import('../apps/server/src/migrations/generate-migration.js');
  const file = await generateMigration(process.argv[2] ?? '', folder);
  if (file) await tidy(file);
  console.log(reportOf(file));
} catch (error) {
  console.error(error instanceof UserError ? error.message : error);
  process.exitCode = 1;
} finally {
  await tidy(index);
}
