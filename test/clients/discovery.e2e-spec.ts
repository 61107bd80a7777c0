import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { ADMIN, shopWith, startApp, type TestApp } from '../support/index.js';
import { lint } from './lint.js';

const root = join(import.meta.dirname, '../..');
const HYDRA = 'http://www.w3.org/ns/hydra/core#';
const SCHEMA = 'https://schema.org/';

let app: TestApp;
let origin: string;
let token: string;

beforeAll(async () => {
  app = await startApp();
  const review = (rating: number, status: string) => ({
    title: 'A review',
    comment: 'Of an apron',
    rating,
    status,
    author: '@customer',
    reviewSubject: '@apron',
  });
  await app.load(
    shopWith({
      ProductVariant: { apron_large: { onHand: 0 }, retired: { code: 'APRON_OLD', product: '@apron', enabled: false } },
      ChannelPricing: {
        retired_price: { productVariant: '@retired', channelCode: 'WEB', price: 5 },
        recipes_price: { price: 5 },
      },
      Product: { apron: { averageRating: 4.5 } },
      ProductImage: { photo: { owner: '@apron', path: 'apron.png' } },
      ProductReview: { good: review(4, 'accepted'), best: review(5, 'accepted'), waiting: review(1, 'new') },
    }),
  );
  origin = await app.listen();
  token = (await app.http.post('/api/v2/admin/administrators/token', ADMIN)).body.token;
});
afterAll(() => app.close());

/** These clients are ES modules that use Node's own fetch, so they run in a process of their own. */
async function node(...args: string[]): Promise<string> {
  return (await promisify(execFile)(process.execPath, args, { cwd: root, maxBuffer: 2 ** 26 })).stdout;
}

const openApi = async (prefix: string) => (await app.http.get(`${prefix}/docs.jsonopenapi`, { accept: '*/*' })).body;

describe('the OpenAPI documents', () => {
  it.each(['/api/v2', '/api/v2/shop', '/api/v2/admin'])('pass the linter: %s', async (prefix) => {
    expect(await lint(await openApi(prefix))).toEqual([]);
  });

  it('hold, for one section, its operations and just the schemas that they use', async () => {
    const [whole, shop, admin] = await Promise.all(['/api/v2', '/api/v2/shop', '/api/v2/admin'].map(openApi));
    expect({ ...shop.paths, ...admin.paths }).toEqual(whole.paths);
    expect({ ...shop.components.schemas, ...admin.components.schemas }).toEqual(whole.components.schemas);
    expect(Object.keys(shop.paths).filter((path) => !path.startsWith('/api/v2/shop/'))).toEqual([]);
    expect(Object.keys(shop.components.schemas).filter((name) => name.includes('-sylius.admin'))).toEqual([]);
  });
});

describe.each([
  ['Swagger UI', '/api/v2/shop/docs', 'swagger-ui-bundle.js'],
  ['ReDoc', '/api/v2/docs?ui=re_doc', 'redoc.standalone.js'],
  ['ReDoc', '/api/v2/admin/docs?ui=re_doc', 'redoc.standalone.js'],
])('%s at %s', (_, path, script) => {
  it('loads all that it needs from this server', async () => {
    const page = await fetch(origin + path, { headers: { accept: 'text/html' } });
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
    const addresses = [...(await page.text()).matchAll(/ (?:src|href|spec-url)=["']([^"'#]+)/g)];
    const urls = addresses.map(([, address]) => new URL(address, page.url).href);
    expect(urls).toContain(`${origin}${path.split('?')[0]}/${script}`);
    expect(urls.filter((url) => !url.startsWith(`${origin}/`))).toEqual([]);
    for (const url of urls)
      expect([url, (await app.http.get(url.slice(origin.length), { accept: '*/*' })).status]).toEqual([url, 200]);
  });
});

describe('a JSON-LD processor', () => {
  const paths = ['products/APRON', 'products?itemsPerPage=1', 'products/APRON/rich-result', 'products/NOTHING'];
  let expanded: Record<string, never>[];
  beforeAll(async () => {
    expanded = JSON.parse(
      await node('test/clients/expand.mjs', ...paths.map((path) => `${origin}/api/v2/shop/${path}`)),
    );
  });

  it("expands an item, with links as links and schema.org's terms", () => {
    expect(expanded[0]).toMatchObject({
      '@id': `${origin}/api/v2/shop/products/APRON`,
      '@type': [`${SCHEMA}Product`],
      [`${SCHEMA}name`]: [{ '@value': 'Apron' }],
      [`${origin}/api/v2/docs.jsonld#Product/mainTaxon`]: [{ '@id': `${origin}/api/v2/shop/taxons/KITCHEN` }],
    });
  });

  it('expands a collection', () => {
    expect(expanded[1]).toMatchObject({
      '@type': [`${HYDRA}Collection`],
      [`${HYDRA}totalItems`]: [{ '@value': 3 }],
      [`${HYDRA}member`]: [{ '@id': `${origin}/api/v2/shop/products/APRON` }],
    });
  });

  it('expands a rich result into nothing but the terms of schema.org', () => {
    const terms = [...JSON.stringify(expanded[2]).matchAll(/"([^"@]+)":/g)].map(([, term]) => term);
    expect(terms).toEqual(expect.arrayContaining([`${SCHEMA}priceCurrency`, `${SCHEMA}ratingValue`]));
    expect(terms.filter((term) => !term.startsWith(SCHEMA))).toEqual([]);
  });

  it('expands an error', () => {
    expect(expanded[3]).toMatchObject({
      '@type': [`${HYDRA}Error`],
      [`${HYDRA}description`]: [{ '@value': 'Not found.' }],
    });
  });
});

describe("a product's rich result", () => {
  const read = (code: string) => app.http.get(`/api/v2/shop/products/${code}/rich-result`, { host: 'localhost' });

  it('has an offer for each variant on sale, and the accepted reviews, from one statement', async () => {
    const offer = { '@type': `${SCHEMA}Offer`, priceCurrency: 'USD' };
    expect((await read('APRON')).body).toEqual({
      '@context': { '@vocab': SCHEMA },
      '@id': '/api/v2/shop/products/APRON',
      '@type': `${SCHEMA}Product`,
      productID: 'APRON',
      name: 'Apron',
      image: ['http://localhost/media/image/sylius_original/apron.png'],
      offers: [
        { ...offer, sku: 'APRON_SMALL', name: 'Small', price: '15.00', availability: `${SCHEMA}InStock` },
        { ...offer, sku: 'APRON_LARGE', name: 'Large', price: '18.00', availability: `${SCHEMA}OutOfStock` },
      ],
      aggregateRating: { '@type': `${SCHEMA}AggregateRating`, ratingValue: 4.5, reviewCount: 2 },
    });
    expect(await app.countStatements(() => read('APRON'))).toBe(1);
  });

  it('has no rating without reviews, and is hidden with its product', async () => {
    const { body } = await read('RECIPES');
    expect(body.offers).toMatchObject([{ price: '0.05' }]);
    expect(body).not.toHaveProperty('aggregateRating');
    await app.database.query("update product set enabled = false where code = 'RECIPES'");
    expect((await read('RECIPES')).status).toBe(404);
  });
});

describe("API Platform's clients", () => {
  const parsed = async (section: string, ...bearer: string[]) =>
    JSON.parse(await node('test/clients/parse-hydra.mjs', `${origin}/api/v2/${section}`, ...bearer));

  it("read the shop's resources, with their fields and filters", async () => {
    const { products } = await parsed('shop');
    expect(products.readable).toEqual(expect.arrayContaining(['code', 'name', 'defaultVariant']));
    expect(products.references).toMatchObject({ mainTaxon: 'taxons', variants: 'product-variants' });
    expect(products.operations).toEqual(['list', 'show']);
    expect(products.filters).toContain('order[price]');
  });

  it("read the administrators' resources, and how to write them", async () => {
    const resources = await parsed('admin', token);
    expect(Object.keys(resources)).toEqual(expect.arrayContaining(['orders', 'products', 'promotions', 'zones']));
    expect(resources['tax-rates']).toMatchObject({
      writable: expect.arrayContaining(['code', 'amount', 'zone']),
      references: { zone: 'zones', category: 'tax-categories' },
      operations: ['create', 'delete', 'edit', 'list', 'show'],
    });
  });

  it.each([
    ['shop', 'products', 'product', 'defaultVariant'],
    ['admin', 'tax-rates', 'taxrate', 'includedInPrice'],
  ])('generate an app from the %s section', async (section, resource, folder, field) => {
    const output = join(app.settings.dataDir, section);
    const generator = 'node_modules/@api-platform/create-client/lib/index.js';
    await node(
      generator,
      `${origin}/api/v2/${section}`,
      output,
      '--generator',
      'react',
      '--resource',
      resource,
      '--bearer',
      section === 'admin' ? token : '',
    );
    expect(readdirSync(join(output, 'components', folder))).toEqual(expect.arrayContaining(['List.tsx', 'Show.tsx']));
    expect(readFileSync(join(output, 'components', folder, 'Show.tsx'), 'utf8')).toContain(field);
  });
});
