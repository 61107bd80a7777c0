import { shop as smallShop, startApp, type TestApp } from './support/index.js';

const STOREFRONT = { origin: 'https://shop.example' };

/** One of each way in which a response comes about. */
const RESPONSES = [
  ['an operation', 'GET', '/api/v2/shop/products', 200],
  ['a refusal', 'GET', '/api/v2/admin/products', 401],
  ['an unknown path', 'GET', '/nothing', 404],
  ['a wrong method', 'DELETE', '/api/v2/shop/products', 405],
  ['an unreadable URL', 'GET', '/api/v2/shop/products/%', 400],
  ['the documentation', 'GET', '/api/v2/docs', 200],
  ['a health check', 'GET', '/health/live', 200],
] as const;

function shopWithSettings(env: Record<string, string>) {
  let shop: TestApp;
  beforeAll(async () => {
    shop = await startApp({ env });
    await shop.load(smallShop);
  });
  afterAll(() => shop.close());
  return () => shop.http;
}

describe('with the default settings', () => {
  const http = shopWithSettings({});

  it.each(RESPONSES)('%s carries the security headers, and any origin may read it', async (_, method, url, status) => {
    const response = await http().request(method, url, undefined, STOREFRONT);
    expect(response).toMatchObject({
      status,
      headers: {
        'content-security-policy': expect.stringContaining("frame-ancestors 'none'"),
        'referrer-policy': 'no-referrer',
        'x-content-type-options': 'nosniff',
        'x-frame-options': 'DENY',
        'access-control-allow-origin': '*',
        'access-control-expose-headers':
          'Deprecation, ETag, Sunset, Link, Location, Retry-After, Idempotent-Replayed, X-Request-Id',
      },
    });
    expect(response.headers).not.toHaveProperty('access-control-allow-credentials');
    expect(response.headers).not.toHaveProperty('strict-transport-security');
  });

  it('lets a browser ask, without a token, whether it may send one', async () => {
    const preflight = await http().request('OPTIONS', '/api/v2/admin/products/KETTLE', undefined, {
      ...STOREFRONT,
      'access-control-request-method': 'PUT',
      'access-control-request-headers': 'authorization,content-type',
    });
    expect(preflight).toMatchObject({
      status: 204,
      headers: {
        'access-control-allow-methods': expect.stringContaining('PUT, PATCH, DELETE'),
        'access-control-allow-headers': 'authorization,content-type',
        'access-control-max-age': '3600',
      },
    });
  });
});

describe('with listed origins and a public https URL', () => {
  const http = shopWithSettings({
    CARTWRIGHT_CORS_ORIGINS: 'https://shop.example,https://office.example',
    CARTWRIGHT_PUBLIC_URL: 'https://api.example',
  });

  it.each(RESPONSES)('%s names the listed origin, and tells caches so', async (_, method, url) => {
    expect((await http().request(method, url, undefined, STOREFRONT)).headers).toMatchObject({
      'access-control-allow-origin': 'https://shop.example',
      vary: expect.stringContaining('Origin'),
      'strict-transport-security': 'max-age=31536000',
      link: expect.stringContaining('<https://api.example/api/v2/docs.jsonld>'),
    });
  });

  it.each(['https://other.example', 'https://shop.example.other.example', 'http://shop.example', 'null'])(
    'grants nothing to %s',
    async (origin) => {
      for (const [, method, url] of RESPONSES) {
        const { headers } = await http().request(method, url, undefined, { origin });
        expect(headers).not.toHaveProperty('access-control-allow-origin');
      }
    },
  );
});

describe('with no origins', () => {
  const http = shopWithSettings({ CARTWRIGHT_CORS_ORIGINS: 'none' });

  it('grants nothing', async () => {
    const { status, headers } = await http().get('/api/v2/shop/products', STOREFRONT);
    expect([status, headers['access-control-allow-origin']]).toEqual([200, undefined]);
  });
});
