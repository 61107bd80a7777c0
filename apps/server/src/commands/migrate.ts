import { Database } from '#lib/platform';
import { defineCommand, withContext } from './command.js';

export const migrate = defineCommand({
  summary: 'Bring the database schema up to date. Every other command does so too when it starts.',
  run: () =>
    withContext(async (app) => {
      const [latest] = await app
        .get(Database)
        .query<{ name: string }>('SELECT name FROM migration ORDER BY id DESC LIMIT 1');
      console.log(`The database is up to date. Its latest migration is ${latest.name}.`);
    }),
});
