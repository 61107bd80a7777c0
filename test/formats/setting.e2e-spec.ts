import { shop as graph, startApp } from '../support/index.js';

describe('"formats" in YAML', () => {
  it('narrows every operation unless a nearer level says otherwise, and OpenAPI follows', async () => {
    const shop = await startApp({
      yaml: 'defaults: { formats: [jsonld, json] }\nTaxon: { defaults: { shop: { formats: [csv] } } }',
    });
    try {
      await shop.load(graph);
      const statusOf = async (path: string, accept: string) =>
        (await shop.http.get(`/api/v2/shop/${path}`, { accept })).status;
      expect(await statusOf('products', 'text/csv')).toBe(406);
      expect(await statusOf('products', 'text/html,*/*;q=0.8')).toBe(200);
      expect(await statusOf('products.csv', '*/*')).toBe(404);
      expect(await statusOf('taxons', 'text/csv')).toBe(200);
      const { paths } = (await shop.http.get('/api/v2/shop/docs', { accept: 'application/json' })).body;
      const typesAt = (path: string) => Object.keys(paths[`/api/v2/shop/${path}`].get.responses[200].content);
      expect([typesAt('products'), typesAt('taxons')]).toEqual([
        ['application/ld+json', 'application/json'],
        ['text/csv'],
      ]);
    } finally {
      await shop.close();
    }
  });

  it('stops the start at a name that no format has', async () => {
    await expect(startApp({ yaml: 'Taxon:\n  defaults:\n    formats: [jsonapy]' })).rejects.toThrow(
      /shop\.yaml:3.*unknown format "jsonapy".*"jsonapi"/,
    );
  });
});
