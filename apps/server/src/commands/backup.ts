import { statSync } from 'node:fs';
import { loadSettings, UserError } from '#lib/settings';
import { defineCommand, withContext } from './command.js';

function embeddedDataDir(): string {
  const { databaseUrl, dataDir } = loadSettings(process.env);
  if (!databaseUrl) return dataDir;
  throw new UserError(
    'This command is for the embedded database, but DATABASE_URL is set. ' +
      `Use pg_dump and pg_restore for that server, and copy ${dataDir}/media.`,
  );
}

export const backup = defineCommand({
  summary: 'Save the embedded database and the uploaded files as one .tar.gz. The server may be running.',
  operands: ['FILE'],
  async run(_options, [file]) {
    const dataDir = embeddedDataDir();
    const { backUp } = await import('#lib/platform');
    await backUp(dataDir, file);
    console.log(
      `Saved ${file} (${(statSync(file).size / 2 ** 20).toFixed(1)} MB). It holds customers' data and secrets.`,
    );
  },
});

export const restore = defineCommand({
  summary: 'Unpack a backup into an empty data directory.',
  operands: ['FILE'],
  async run(_options, [file]) {
    const dataDir = embeddedDataDir();
    const { restore: unpack } = await import('#lib/platform');
    const createdAt = await unpack(file, dataDir);
    // Opening the shop replays the database's log, applies newer migrations, and proves that both work.
    await withContext(async () => {});
    console.log(`Restored the shop as it was at ${createdAt} into ${dataDir}.`);
  },
});
