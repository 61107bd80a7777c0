import { readFile } from 'node:fs/promises';
import { ApiModels } from '#lib/api';
import { storeFixtures } from '#lib/imports';
import { Database } from '#lib/platform';
import { defineCommand, withContext } from './command.js';

export const fixtures = defineCommand({
  summary: 'Add a JSON graph of objects to the database, as it is written.',
  operands: ['FILE'],
  async run(_options, [file]) {
    const graph: unknown = JSON.parse(await readFile(file, 'utf8'));
    const keys = await withContext((app) =>
      app.get(Database).transaction((tx) => storeFixtures(tx, app.get(ApiModels), graph)),
    );
    console.log(`Stored ${Object.keys(keys).length} objects from ${file}.`);
  },
});
