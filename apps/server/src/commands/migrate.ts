import { MigrationFolder } from '../migrations/migration-folder.js';
import { appOptions, defineCommand, withContext } from './command.js';

export const migrate = defineCommand({
  summary: 'Bring the database schema up to date. Every other command does so too when it starts.',
  options: {
    generate: { type: 'string', help: "Instead, write a migration of this name for the shop's entities and columns" },
    folder: { type: 'string', help: 'Where --generate writes (default: migrations)' },
  },
  async run({ generate, folder = 'migrations' }) {
    if (generate !== undefined) {
      const { generateMigration, reportOf } = await import('../migrations/generate-migration.js');
      const file = await generateMigration(generate, new MigrationFolder(folder), appOptions().migrations);
      return console.log(reportOf(file));
    }
    await withContext(async (app) => {
      const { Database } = await import('#lib/platform');
      const [latest] = await app
        .get(Database)
        .query<{ name: string }>('SELECT name FROM migration ORDER BY id DESC LIMIT 1');
      console.log(`The database is up to date. Its latest migration is ${latest.name}.`);
    });
  },
});
