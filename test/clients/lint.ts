import { createConfig, lintFromString } from '@redocly/openapi-core';

/** What Redocly's recommended rules find in an OpenAPI document, warnings too. The library contacts no host. */
export async function lint(document: object): Promise<string[]> {
  const config = await createConfig({
    extends: ['recommended'],
    // Sylius has `/customers/verify/{token}` beside `/customers/{id}/password`, and an operation that only redirects.
    rules: { 'no-ambiguous-paths': 'off', 'operation-2xx-response': 'off' },
  });
  const problems = await lintFromString({ source: JSON.stringify(document), absoluteRef: '/openapi.json', config });
  return problems.map(({ ruleId, message, location }) => `${ruleId} at ${location[0].pointer}: ${message}`);
}
