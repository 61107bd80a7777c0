import { Settings, UserError } from '#lib/settings';
import { appOptions, defineCommand, withContext } from './command.js';

type Action = (resource: string | undefined, changes: boolean) => Promise<string>;

const actions: Record<string, Action> = {
  show: (resource, changes) =>
    withContext(async (app) => {
      const { Definitions, showChanges, showConfig } = await import('#lib/api');
      return (changes ? showChanges : showConfig)(app.get(Definitions), resource);
    }),

  schema: () =>
    withContext(async (app) => {
      const { ApiConfig, Definitions, editorSchema } = await import('#lib/api');
      const schema = editorSchema(app.get(Definitions).drafts, app.get(ApiConfig));
      return JSON.stringify(schema, null, 2);
    }),

  async check() {
    // Only the HTTP application compiles every operation.
    const options = appOptions();
    const { createApp } = await import('../create-app.js');
    const app = await createApp({ ...options, settings: new Settings({ ...options.settings, runJobs: false }) });
    await app.close();
    return 'The configuration is sound.';
  },
};

export const config = defineCommand({
  summary: "Show the API's merged definition, check it, or print the JSON Schema of config/api/*.yaml.",
  operands: [Object.keys(actions).join('|'), '[RESOURCE]'],
  options: { changes: { type: 'boolean', help: 'With show: list only what configuration has changed' } },
  async run({ changes = false }, [action, resource]) {
    if (!Object.hasOwn(actions, action)) {
      const { unknownName } = await import('#lib/api');
      throw new UserError(unknownName('action', action, Object.keys(actions)));
    }
    if (action !== 'show' && (resource !== undefined || changes)) {
      throw new UserError('Only "config show" takes a resource or --changes.');
    }
    console.log(await actions[action](resource, changes));
  },
});
