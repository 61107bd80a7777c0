import { Product, ProductVariant } from '#lib/products';
import { type CustomizedShop, openCustomizedShop, startCustomizedApp } from '../customizing/customized-shop.js';
import { fillCart, type HttpClient, succeeded } from '../support/index.js';
import { SHOP } from '../support/paths.js';

const APRON = `${SHOP}/products/APRON`;

const yaml = `
defaults:
  shop:
    cacheHeaders: { public: true, staleIfError: 600 }
Taxon:
  defaults:
    shop:
      cacheHeaders: { maxAge: 60, sharedMaxAge: 120, staleWhileRevalidate: 30, vary: [X-Device] }
  operations:
    sylius_api_shop_taxon_get:
      sunset: 2040-01-31
      deprecation: { since: '2030-01-01T00:00:00Z', link: 'https://example.com/taxons' }
    sylius_api_admin_taxon_get:
      cacheHeaders: { public: true, maxAge: 5 }
Order:
  defaults:
    cacheHeaders: { maxAge: 60, sharedMaxAge: 60 }
Currency:
  defaults:
    cacheHeaders: { public: false, etag: false }
Locale:
  defaults:
    shop:
      security: '!is_granted("ROLE_BANNED")'
`;

const preloaded = ({ headers }: { headers: { link?: unknown } }) =>
  [...String(headers.link).matchAll(/<([^>]+)>; rel=preload; as=fetch/g)].map(([, url]) => url.replace(SHOP, ''));

describe('HTTP caching', () => {
  let shop: CustomizedShop;
  let http: HttpClient;
  const controlOf = async (client: HttpClient, url: string) => (await client.get(url)).headers['cache-control'];

  beforeAll(async () => {
    shop = await openCustomizedShop({
      yaml,
      configure: (api) =>
        api
          .resource(ProductVariant, { defaults: { shop: { push: ['product', 'optionValues'] } } })
          .resource(Product, { operations: { sylius_api_admin_product_put: { sunset: '2040-06-01T12:00:00+02:00' } } }),
    });
    http = shop.http;
  });
  afterAll(() => shop.close());

  describe('ETag', () => {
    it('answers 304 without a body while the answer is the same', async () => {
      const { headers } = await http.get(APRON);
      for (const known of [headers.etag!, `"other", W/${headers.etag}`, '*']) {
        expect(await http.get(APRON, { 'if-none-match': known })).toMatchObject({
          status: 304,
          text: '',
          headers: { etag: headers.etag, vary: headers.vary, 'cache-control': headers['cache-control'] },
        });
      }
      expect((await http.get(APRON, { 'if-none-match': '"other"' })).status).toBe(200);
    });

    it('is the same for a HEAD, and differs by format', async () => {
      const { etag } = (await http.get(APRON)).headers;
      expect(await http.request('HEAD', APRON)).toMatchObject({ status: 200, text: '', headers: { etag } });
      expect((await http.request('HEAD', APRON, undefined, { 'if-none-match': etag! })).status).toBe(304);
      expect((await http.get(APRON, { accept: 'application/json' })).headers.etag).not.toBe(etag);
    });

    it('changes when a child is added', async () => {
      const menu = `${SHOP}/taxons/MENU`;
      const { etag } = (await http.get(menu)).headers;
      const translations = { en_US: { name: 'Garden', slug: 'garden' } };
      await succeeded(
        shop.admin.post('/admin/taxons', { code: 'GARDEN', parent: '/api/v2/admin/taxons/MENU', translations }),
      );
      expect((await http.get(menu, { 'if-none-match': etag! })).body.children).toContain(`${SHOP}/taxons/GARDEN`);
    });

    it('can be turned off, and never hides an error', async () => {
      expect((await http.get(`${SHOP}/currencies`)).headers.etag).toBeUndefined();
      expect((await http.get(`${SHOP}/products/NONE`, { 'if-none-match': '*' })).status).toBe(404);
    });
  });

  describe('Cache-Control', () => {
    it('adds up from the defaults, the resource and the operation', async () => {
      expect(await controlOf(http, APRON)).toBe('public, max-age=0, stale-if-error=600');
      expect((await http.get(`${SHOP}/taxons`)).headers).toMatchObject({
        'cache-control': 'public, max-age=60, s-maxage=120, stale-while-revalidate=30, stale-if-error=600',
        vary: 'Accept, Accept-Language, Authorization, Preload, Fields, X-Device',
      });
      expect(await controlOf(http, `${SHOP}/currencies`)).toBe('private, no-cache');
    });

    it('keeps carts, accounts, guarded and admin answers private, whatever is configured', async () => {
      const cart = (await fillCart(http, { KETTLE: 1 }))['@id'];
      expect(await controlOf(http, cart)).toBe('private, no-cache');
      expect(await controlOf(http, `${cart}/items`)).toBe('private, no-cache');
      expect(await controlOf(http, `${SHOP}/locales`)).toBe('private, no-cache');
      expect(await controlOf(shop.customer.http, APRON)).toBe('private, no-cache');
      expect(await controlOf(shop.customer.http, shop.customer.iri)).toBe('private, no-cache');
      expect(await controlOf(shop.admin.http, '/api/v2/admin/taxons/MENU')).toBe('private, max-age=5');
    });

    it('lets nobody keep an error or the answer to a write', async () => {
      expect(await controlOf(http, `${SHOP}/products/NONE`)).toBe('private, no-store');
      expect((await http.post(`${SHOP}/orders`, {})).headers['cache-control']).toBe('private, no-store');
    });
  });

  describe('an operation on its way out', () => {
    it('says so in its headers', async () => {
      expect((await http.get(`${SHOP}/taxons/MENU`)).headers).toMatchObject({
        sunset: 'Tue, 31 Jan 2040 00:00:00 GMT',
        deprecation: '@1893456000',
        link: expect.stringMatching(/apiDocumentation", <https:\/\/example.com\/taxons>; rel="deprecation"$/),
      });
      const { headers } = await shop.admin.put('/admin/products/APRON', {});
      expect([headers.sunset, headers.deprecation]).toEqual(['Fri, 01 Jun 2040 10:00:00 GMT', undefined]);
      expect((await http.get(`${SHOP}/taxons`)).headers.sunset).toBeUndefined();
    });

    it('says so in the documentation', async () => {
      const { paths } = (await http.get('/api/v2/docs.jsonopenapi', { accept: '*/*' })).body;
      expect(paths[`${SHOP}/taxons/{code}`].get).toMatchObject({
        deprecated: true,
        description: expect.stringContaining('It may be removed from 2040-01-31. See https://example.com/taxons'),
      });
      expect(paths[`${SHOP}/taxons`].get.deprecated).toBeUndefined();
    });
  });

  describe('Vulcain', () => {
    it('announces the IRIs that Preload points at', async () => {
      const answer = await http.get(`${SHOP}/products`, {
        preload: '"/hydra:member/*/mainTaxon", "/hydra:member/0/variants/*"',
      });
      expect(preloaded(answer).sort()).toEqual([
        '/product-variants/APRON_LARGE',
        '/product-variants/APRON_SMALL',
        '/taxons/KITCHEN',
      ]);
    });

    it('follows a pointer into the linked document', async () => {
      const answer = await http.get(APRON, { preload: '"/variants/0/optionValues/*"' });
      expect(preloaded(answer)).toEqual(['/product-variants/APRON_SMALL', '/product-options/SIZE/values/SMALL']);
      expect(answer.headers['cache-control']).toBe('private, no-cache');
    });

    it('keeps only the Fields', async () => {
      const { body } = await http.get(`${SHOP}/products`, { fields: '"/hydra:member/*/code", "/hydra:member/1/name"' });
      expect(body).toEqual({
        'hydra:member': [{ code: 'APRON' }, { code: 'KETTLE', name: 'Kettle' }, { code: 'RECIPES' }],
      });
    });

    it('hands the rest of a pointer from the query on to the linked IRI', async () => {
      const answer = await http.get(`${APRON}?fields="/mainTaxon/name"&preload="/mainTaxon"`);
      expect(answer.body).toEqual({ mainTaxon: `${SHOP}/taxons/KITCHEN?fields=%22%2Fname%22` });
      expect(preloaded(answer)).toEqual(['/taxons/KITCHEN?fields=%22%2Fname%22']);
      expect((await http.get(answer.body.mainTaxon)).body).toEqual({ name: 'Kitchen' });
    });

    it('passes over what is no pointer, and text that is no IRI', async () => {
      const answer = await http.get(APRON, { preload: '"/name", "/__proto__/x", ", 7', fields: 'code' });
      expect([answer.body, preloaded(answer)]).toEqual([(await http.get(APRON)).body, []]);
    });

    it('announces pushed relations unasked', async () => {
      const pushed = ['/products/APRON', '/product-options/SIZE/values/SMALL'];
      expect(preloaded(await http.get(`${SHOP}/product-variants/APRON_SMALL`))).toEqual(pushed);
      for (const accept of ['application/ld+json', 'application/json']) {
        expect(preloaded(await http.get(`${SHOP}/product-variants`, { accept }))).toEqual(
          expect.arrayContaining(pushed),
        );
      }
    });
  });

  it.each([
    ['sunset: 2040-02-30', /shop\.yaml:\d.*"sunset" must be a date such as/],
    ['push: [varients]', /shop\.yaml:\d.*push: unknown relation "varients"; did you mean "variants"/],
  ])('does not start with %s', async (setting, reason) => {
    const wrong = `Product:\n  operations:\n    sylius_api_shop_product_get:\n      ${setting}`;
    await expect(startCustomizedApp({ yaml: wrong })).rejects.toThrow(reason);
  });
});
