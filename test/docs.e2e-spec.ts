import { Ajv2020 } from 'ajv/dist/2020.js';
import { parse } from 'yaml';
import { flattened } from './support/flattened.js';
import { shop as smallShop, signInAdmin, startApp, type TestApp } from './support/index.js';
import { endProcesses, runSource } from './support/processes.js';
import type { Schema } from './support/walk/documented.js';

const HYDRA = 'http://www.w3.org/ns/hydra/core#';
const HOST = { host: 'localhost:3000' };
const linkTo = (url: string) => `<${url}>; rel="${HYDRA}apiDocumentation"`;

let shop: TestApp;
let http: TestApp['http'];

beforeAll(async () => {
  shop = await startApp();
  await shop.load(smallShop);
  http = shop.http.with(HOST);
});
afterAll(() => shop.close());

describe('the OpenAPI document', () => {
  let served: Awaited<ReturnType<typeof http.get>>['body'];
  let document: typeof served;
  beforeAll(async () => {
    served = (await http.get('/api/v2/docs', { accept: 'application/vnd.openapi+json' })).body;
    document = flattened(served);
  });

  const operation = (method: string, path: string) => document.paths[`/api/v2${path}`][method];
  const target = (reference: string) =>
    reference
      .split('/')
      .slice(1)
      .reduce((inside, key) => inside?.[key], document);
  const named = ({ $ref }: Schema) => target($ref!);
  const sent = (method: string, path: string, status = 200) =>
    operation(method, path).responses[status].content['application/ld+json'].schema;
  const accepted = (method: string, path: string) =>
    named(operation(method, path).requestBody.content['application/ld+json'].schema);

  it('is the same by suffix, and as YAML', async () => {
    expect(document.openapi).toBe('3.1.0');
    expect((await http.get('/api/v2/docs.jsonopenapi', { accept: '*/*' })).body).toEqual(served);
    const yaml = await http.get('/api/v2/docs', { accept: 'application/vnd.openapi+yaml' });
    expect(yaml.headers['content-type']).toBe('application/vnd.openapi+yaml; charset=utf-8');
    expect(parse(yaml.text)).toEqual(served);
  });

  it('answers 406 for a format that it lacks, or that the suffix excludes', async () => {
    expect((await http.get('/api/v2/docs', { accept: 'text/csv' })).status).toBe(406);
    expect((await http.get('/api/v2/docs.jsonopenapi', { accept: 'text/html' })).status).toBe(406);
  });

  it('names schemas after their groups, without colons', () => {
    expect(sent('get', '/shop/products/{code}')).toEqual({
      $ref: '#/components/schemas/Product.jsonld-sylius.shop.product.show',
    });
    expect(Object.keys(document.components.schemas).filter((name) => !/^[\w.-]+$/.test(name))).toEqual([]);
  });

  it('holds valid JSON Schemas, and no reference that leads nowhere', () => {
    const ajv = new Ajv2020({ strict: false });
    const schemas = Object.entries<object>(document.components.schemas);
    expect(schemas.filter(([, schema]) => !ajv.validateSchema(schema)).map(([name]) => name)).toEqual([]);
    const references = [...JSON.stringify(document).matchAll(/"\$ref":"([^"]+)"/g)].map(([, reference]) => reference);
    expect(references.length).toBeGreaterThan(schemas.length);
    expect(references.filter((reference) => !target(reference))).toEqual([]);
  });

  it('requires the fields that are always sent, null or not, and no others', () => {
    const product = named(sent('get', '/shop/products/{code}'));
    expect(product.required).toEqual(expect.arrayContaining(['@id', '@type', 'code', 'name', 'mainTaxon']));
    expect(product.properties.mainTaxon).toMatchObject({ type: ['string', 'null'], format: 'iri-reference' });
    const item = named(sent('get', '/admin/order-items/{id}'));
    expect(item.properties).toHaveProperty('moreUnits');
    expect(item.required).not.toContain('moreUnits');
  });

  it('requires what a new row needs but no `@id`, and nothing of an update', () => {
    expect(accepted('post', '/admin/tax-categories').required).toEqual(['code', 'name']);
    expect(accepted('post', '/admin/tax-categories').properties).not.toHaveProperty('@id');
    expect(accepted('put', '/admin/tax-categories/{code}').required).toBeUndefined();
  });

  it("describes a command with its fields' constraints", () => {
    expect(accepted('post', '/shop/orders/{tokenValue}/items')).toMatchObject({
      required: ['quantity', 'productVariant'],
      properties: { quantity: { type: 'integer', minimum: 1 } },
    });
  });

  it('shows a list as a collection, and generated coupons as the bare array that they are', () => {
    expect(sent('get', '/shop/products').required).toContain('hydra:member');
    const coupons = sent('post', '/admin/promotions/{promotionCode}/coupons/generate', 201);
    expect(coupons.type).toBe('array');
    expect(named(coupons.items).required).toContain('code');
  });

  it('tells whether a token is needed, optional or ignored', () => {
    expect(operation('get', '/admin/orders').security).toEqual([{ JWT: [] }]);
    expect(operation('get', '/shop/products').security).toEqual([{}, { JWT: [] }]);
    expect(operation('post', '/admin/administrators/token').security).toEqual([]);
  });

  it("lists an operation's filters, paging and language", () => {
    const { parameters } = operation('get', '/shop/products');
    expect(parameters.map((each: Schema) => (each.$ref ? named(each) : each).name)).toEqual(
      expect.arrayContaining(['order[price]', 'imageFilter', 'include', 'page', 'itemsPerPage', 'Accept-Language']),
    );
  });
});

describe('Swagger UI', () => {
  const page = () => http.get('/api/v2/docs', { accept: 'text/html,application/xhtml+xml,*/*;q=0.8' });

  it('is what a browser gets, and all that it loads comes from this server', async () => {
    const { text, headers } = await page();
    expect(headers['content-type']).toBe('text/html; charset=utf-8');
    expect(headers['content-security-policy']).toContain("default-src 'self'");
    const assets = [...text.matchAll(/<(?:script|link)[^>]* (?:src|href)=["']([^"']+)/g)].map(
      ([, address]) => new URL(address, 'http://localhost:3000/api/v2/docs'),
    );
    expect(assets.map(({ pathname }) => pathname)).toContain('/api/v2/docs/swagger-ui-bundle.js');
    for (const { host, pathname } of assets) {
      expect([host, pathname, (await http.get(pathname)).status]).toEqual([HOST.host, pathname, 200]);
    }
  });

  it('is started with the document', async () => {
    const { text, headers } = await http.get('/api/v2/docs/swagger-ui-init.js');
    expect(headers['content-type']).toContain('javascript');
    expect(text).toContain('sylius_api_shop_product_get_collection');
  });

  it.each(['package.json', 'index.html', 'swagger-ui-missing.js', '..%2Fpackage.json'])(
    'does not serve %s',
    async (file) => {
      expect((await http.get(`/api/v2/docs/${file}`)).status).toBe(404);
    },
  );
});

describe('a Hydra client', () => {
  it.each([
    ['/api/v2/shop/products', 200],
    ['/api/v2/admin/products', 401],
    ['/api/v2/nothing', 404],
    ['/api/v2/shop/products/%', 400],
  ])('is led to the documentation from %s (%i)', async (url, status) => {
    const link = linkTo('http://localhost:3000/api/v2/docs.jsonld');
    expect(await http.get(url)).toMatchObject({ status, headers: { link } });
  });

  it('gets no second link from a host that tries to close the first', async () => {
    const { headers } = await http.get('/api/v2', { host: 'a>; rel="x", <b' });
    expect(headers.link).toBe(linkTo('http://arelxb/api/v2/docs.jsonld'));
  });

  it('finds a working list under each key of the entrypoint, without sending Accept', async () => {
    const { body } = await http.get('/api/v2', { accept: '' });
    expect(body).toMatchObject({ '@id': '/api/v2', '@type': 'Entrypoint', taxon: '/api/v2/admin/taxons' });
    const context = (await http.get(body['@context'])).body['@context'];
    const admin = await signInAdmin(http);
    for (const [key, url] of Object.entries<string>(body).filter(([name]) => !name.startsWith('@'))) {
      expect(context[key]).toEqual({ '@id': `Entrypoint/${key}`, '@type': '@id' });
      if (url.includes('/admin/')) expect((await admin.get(url)).body['@type']).toBe('hydra:Collection');
    }
  });

  it("gets one section's lists and documentation from that section's entrypoint", async () => {
    const { body, headers } = await http.get('/api/v2/shop');
    expect(body.taxon).toBe('/api/v2/shop/taxons');
    expect(JSON.stringify(body)).not.toContain('/admin/');
    expect(headers.link).toBe(linkTo('http://localhost:3000/api/v2/shop/docs.jsonld'));
    expect((await http.get('/api/v2/shop/docs.jsonld')).body['hydra:entrypoint']).toBe('/api/v2/shop');
  });

  it('learns from the context of a response which fields are links', async () => {
    const taxon = (await http.get('/api/v2/shop/taxons/KITCHEN')).body;
    expect((await http.get(taxon['@context'])).body['@context']).toMatchObject({
      '@vocab': 'http://localhost:3000/api/v2/docs.jsonld#',
      hydra: HYDRA,
      code: 'Taxon/code',
      children: { '@id': 'Taxon/children', '@type': '@id' },
    });
  });

  it('finds the contexts of errors, and none under an unknown name', async () => {
    const statusOf = async (name: string) => (await http.get(`/api/v2/contexts/${name}`)).status;
    const names = ['Error', 'ConstraintViolationList', 'Nothing', 'StoredSecret'];
    expect(await Promise.all(names.map(statusOf))).toEqual([200, 200, 404, 404]);
  });

  it('learns how to edit a resource, with no transition among the ways to save it', async () => {
    const classes = (await http.get('/api/v2/docs.jsonld')).body['hydra:supportedClass'];
    const method = classes.find((each: Record<string, string>) => each['@id'] === '#ShippingMethod');
    const methods = method['hydra:supportedOperation'].map((each: Record<string, string>) => each['hydra:method']);
    expect(methods).toEqual(['GET', 'PUT', 'DELETE']);
    expect(method['hydra:supportedProperty']).toContainEqual(
      expect.objectContaining({
        'hydra:title': 'zone',
        'hydra:required': true,
        'hydra:writeable': true,
        'hydra:property': expect.objectContaining({ '@type': 'hydra:Link', range: '#Zone', 'owl:maxCardinality': 1 }),
      }),
    );
  });
});

describe('cartwright openapi', () => {
  afterEach(endProcesses);

  it.each([
    ['JSON', [], JSON.parse],
    ['YAML', ['--yaml'], parse],
  ])('prints the served document as %s, and nothing else', async (_, options, read) => {
    const env = { DATABASE_URL: shop.settings.databaseUrl!, CARTWRIGHT_DATA_DIR: shop.settings.dataDir };
    const { status, stdout } = await runSource('apps/server/src/main.ts', ['openapi', ...options], env).ended;
    expect(status).toBe(0);
    expect(read(stdout)).toEqual((await http.get('/api/v2/docs', { accept: 'application/json' })).body);
  });
});
