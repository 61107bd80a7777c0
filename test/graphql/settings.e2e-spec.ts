import { shop, startApp, type TestApp } from '../support/index.js';
import { graphqlOf } from './graphql-client.js';

let app: TestApp;
afterEach(() => app.close());

it('takes its limits and the separator of filter paths from the settings', async () => {
  app = await startApp({
    env: {
      CARTWRIGHT_GRAPHQL_MAX_DEPTH: '2',
      CARTWRIGHT_GRAPHQL_MAX_COST: '12',
      CARTWRIGHT_GRAPHQL_MAX_TOKENS: '20',
      CARTWRIGHT_GRAPHQL_NESTING_SEPARATOR: '__',
    },
  });
  await app.load(shop);
  const { data, error } = graphqlOf(app.http, 'shop');
  expect(await data('{ products(translations__name: "Kettle") { totalCount } }')).toEqual({
    products: { totalCount: 1 },
  });
  expect((await error('{ products { collection { id } } }')).message).toMatch(/more than 2 levels/);
  expect((await error('{ products { a: totalCount b: totalCount c: totalCount } }')).message).toMatch(/more than 12\b/);
  expect((await error(`{ ${'a '.repeat(19)} }`)).message).toMatch(/more than 20 tokens/);
});

it('has no endpoint when it is switched off', async () => {
  app = await startApp({ env: { CARTWRIGHT_GRAPHQL: 'false' } });
  expect((await app.http.get('/api/v2/graphql?query={__typename}')).status).toBe(404);
});
