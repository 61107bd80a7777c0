import { loadSettings, UserError } from '#lib/settings';
import { defineCommand, withContext } from './command.js';
import { aboutFile, readBytes } from './read-file.js';

/** PostgreSQL's classes of errors for values that do not fit, broken constraints and exceeded limits. */
const REFUSED_DATA = /^(22|23|54)/;

export const fixtures = defineCommand({
  summary: 'Add a graph of objects, in JSON or YAML, to the database as it is written.',
  operands: ['FILE'],
  options: { encoding: { type: 'string', help: 'For a file that is not Unicode, such as windows-1252' } },
  run: ({ encoding }, [file]) =>
    aboutFile(file, async () => {
      const graph = await readGraph(file, encoding);
      const { ApiModels } = await import('#lib/api');
      const { storeFixtures } = await import('#lib/imports');
      const { Database } = await import('#lib/platform');
      await withContext((app) =>
        app
          .get(Database)
          .transaction((tx) => storeFixtures(tx, app.get(ApiModels), graph))
          .catch(explainRefusal),
      );
      const counts = Object.entries(graph as Record<string, object>).map(
        ([className, objects]) => `${Object.keys(objects).length} ${className}`,
      );
      console.log(`Stored from ${file}: ${counts.join(', ') || 'nothing'}.`);
    }),
});

/** A function of its own, so that the bytes are let go before the objects are stored. */
async function readGraph(file: string, encoding: string | undefined): Promise<unknown> {
  const bytes = await readBytes(file, loadSettings(process.env).limits.importBytes);
  const { parseFixtures } = await import('#lib/imports');
  return parseFixtures(bytes, encoding);
}

function explainRefusal(cause: Error & { code?: string; table?: string; detail?: string }): never {
  const { code = '', table, detail, message } = cause;
  if (!REFUSED_DATA.test(code)) throw cause;
  throw new UserError(`the database refused ${table ? `a row of ${table}` : 'a value'}: ${detail ?? message}`, {
    cause,
  });
}
