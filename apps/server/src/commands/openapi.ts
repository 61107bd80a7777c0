import { defineCommand, withContext } from './command.js';
import { sectionNamed, sectionOption } from './section-option.js';

export const openapi = defineCommand({
  summary: 'Print the OpenAPI document, for a client generator.',
  options: { yaml: { type: 'boolean', help: 'Print YAML instead of JSON' }, section: sectionOption },
  async run({ yaml, section: name }) {
    const section = await sectionNamed(name);
    const { OpenApi } = await import('#lib/api');
    return withContext(async (app) => {
      const openApi = app.get(OpenApi);
      console.log(yaml ? await openApi.yaml(section) : JSON.stringify(await openApi.document(section), null, 2));
    });
  },
});
