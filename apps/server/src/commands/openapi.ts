import { OpenApi } from '#lib/api';
import { defineCommand, withContext } from './command.js';

export const openapi = defineCommand({
  summary: 'Print the OpenAPI document, for a client generator.',
  options: { yaml: { type: 'boolean', help: 'Print YAML instead of JSON' } },
  run: ({ yaml }) =>
    withContext(async (app) => {
      const openApi = app.get(OpenApi);
      console.log(yaml ? await openApi.yaml() : JSON.stringify(await openApi.document(), null, 2));
    }),
});
