import { Module } from '@nestjs/common';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { Ketting } from 'ketting';
import Kitsu from 'kitsu';
import { parse as parseYaml } from 'yaml';
import { ApiConfig } from '#lib/api';
import { Currency, Locale } from '#lib/channels';
import {
  ADMIN,
  CUSTOMER,
  fillCart,
  type HttpClient,
  shopWith,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { NotesModule } from './notes.js';

const TYPES = {
  jsonld: 'application/ld+json',
  json: 'application/json',
  jsonhal: 'application/hal+json',
  jsonapi: 'application/vnd.api+json',
  xml: 'application/xml',
  yaml: 'application/x-yaml',
  csv: 'text/csv',
  lines: 'text/x-lines',
};
const { jsonhal: HAL, jsonapi: JSON_API, xml: XML, yaml: YAML, csv: CSV } = TYPES;
const ANY = { accept: '*/*' };
const BROWSER = { accept: 'text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8' };

@Module({})
class FewerFormatsModule {
  constructor(config: ApiConfig) {
    config.resource(Locale, { defaults: { formats: ['csv', 'jsonld'] } });
    config.resource(Currency, { operations: { sylius_api_admin_currency_post: { formats: ['jsonhal'] } } });
  }
}

let shop: TestApp;
let guest: HttpClient;
let admin: HttpClient;
let customer: HttpClient;
let origin: string;

const typeOf = ({ headers }: { headers: Record<string, unknown> }) => String(headers['content-type']).split(';')[0];
const sending = (type: string) => ({ 'content-type': type, accept: TYPES.json });

beforeAll(async () => {
  shop = await startApp({ plugins: [NotesModule, FewerFormatsModule] });
  const note = (slug: string, fields = {}) => ({
    slug,
    secret: `${slug}-secret`,
    reminder: `${slug}-reminder`,
    ...fields,
  });
  const Note = {
    hidden: note('hidden', { draft: true, storedText: 'hidden-text' }),
    mine: note('mine', { owner: CUSTOMER.email, storedText: 'first', type: 'memo', parent: '@hidden' }),
    theirs: note('theirs', { owner: 'other@example.com', parent: '@mine', balance: -500, storedText: '=1+1' }),
    also: note('also', { owner: CUSTOMER.email, parent: '@theirs' }),
    dotted: { slug: 'v1.2' },
    page: { slug: 'mine.html' },
    table: { slug: 'mine.csv' },
  };
  const ProductTranslation = { kettle_text: { slug: 'kettle.html' } };
  await shop.load(shopWith({ Note, ProductTranslation }));
  guest = shop.http;
  [admin, customer] = [await signInAdmin(guest), await signInCustomer(guest)];
  origin = (await shop.listen()).replace('127.0.0.1', 'localhost');
});

afterAll(() => shop.close());

describe('negotiation', () => {
  it.each([
    ['', TYPES.jsonld],
    ['*/*', TYPES.jsonld],
    ['application/json, text/plain, */*', TYPES.json],
    ['text/csv;q=0.5, application/hal+json;q=0.9, */*;q=0.1', HAL],
    ['application/ld+json;q=0, */*', TYPES.json],
    ['text/xml; charset=utf-8', 'text/xml'],
  ])('answers Accept "%s" with %s', async (accept, type) => {
    const { status, headers } = await guest.get(`${SHOP}/products`, { accept });
    expect([status, headers['content-type']]).toEqual([200, `${type}; charset=utf-8`]);
    expect(headers.vary).toMatch(/Accept(,|$)/);
  });

  it('answers 406 and 415 with the types that it has', async () => {
    expect(await guest.get(`${SHOP}/products`, { accept: 'image/png' })).toMatchObject({
      status: 406,
      text: expect.stringContaining(CSV),
    });
    expect(await admin.post(`${ADMIN_API}/notes`, {}, sending(HAL))).toMatchObject({
      status: 415,
      text: expect.stringContaining(YAML),
    });
    expect((await admin.patch(`${ADMIN_API}/notes/mine`, 'text\nx', sending(CSV))).status).toBe(415);
  });

  it('keeps to the formats of a resource or an operation, the first by default', async () => {
    expect(typeOf(await admin.get(`${ADMIN_API}/locales`, ANY))).toBe(CSV);
    expect((await admin.get(`${ADMIN_API}/locales`, { accept: XML })).status).toBe(406);
    expect((await admin.get(`${ADMIN_API}/locales.xml`, ANY)).status).toBe(404);
    expect((await admin.post(`${ADMIN_API}/locales`, 'code: de_DE', { 'content-type': YAML })).status).toBe(415);
    const created = await admin.post(`${ADMIN_API}/currencies`, { code: 'EUR' }, { ...sending(TYPES.json), ...ANY });
    expect([created.status, typeOf(created)]).toEqual([201, HAL]);
  });

  it('sends a browser to the documentation of the operation, but never for a write', async () => {
    const { status, headers } = await guest.get(`${ADMIN_API}/products/KETTLE`, BROWSER);
    expect([status, headers.location]).toEqual([
      302,
      '/api/v2/docs.html#/Admin%3A%20product/sylius_api_admin_product_get',
    ]);
    expect(typeOf(await guest.get('/api/v2/docs.html', BROWSER))).toBe('text/html');
    expect((await guest.post(`${SHOP}/orders`, {}, { accept: 'text/html' })).status).toBe(406);
  });

  it("writes a handler's own JSON in a text format too", async () => {
    const signIn = (accept: string) => guest.post(`${ADMIN_API}/administrators/token`, ADMIN, { accept });
    expect((await signIn(XML)).text).toMatch(/<response><token>ey/);
    expect(await signIn(JSON_API)).toMatchObject({ status: 200, body: { token: expect.any(String) } });
  });
});

describe('a suffix', () => {
  it.each(Object.entries(TYPES))('.%s chooses %s in one statement, and is in no IRI', async (suffix, type) => {
    await guest.get(`${SHOP}/products`);
    for (const url of [`${SHOP}/products.${suffix}?itemsPerPage=1`, `${SHOP}/products/KETTLE.${suffix}`]) {
      const count = await shop.countStatements(async () => {
        const answer = await guest.get(url, ANY);
        expect([answer.status, typeOf(answer)]).toEqual([200, type]);
        expect(answer.text).not.toContain(`.${suffix}`);
      });
      expect(count).toBe(1);
    }
  });

  it('is a 404 if unknown, and a 406 if Accept excludes it', async () => {
    const statusOf = async (path: string, headers = ANY) => (await guest.get(SHOP + path, headers)).status;
    expect([await statusOf('/products.pdf'), await statusOf('/products/KETTLE.pdf')]).toEqual([404, 404]);
    const xmlOnly = { accept: XML };
    expect([await statusOf('/products.csv', xmlOnly), await statusOf('/products/KETTLE.csv', xmlOnly)]).toEqual([
      406, 406,
    ]);
  });

  it('gives way to an identifier that ends like one', async () => {
    for (const slug of ['v1.2', 'mine.html', 'mine.csv']) {
      for (const accept of ['*/*', TYPES.jsonld]) {
        expect((await guest.get(`${SHOP}/notes/${slug}`, { accept })).body.slug).toBe(slug);
      }
      expect((await guest.get(`${SHOP}/notes/${slug}.json`, ANY)).body.slug).toBe(slug);
    }
    expect((await guest.get(`${SHOP}/notes/mine.yaml`, ANY)).text).toContain('slug: mine\n');
    expect((await guest.get(`${SHOP}/products-by-slug/kettle.html`, ANY)).headers.location).toBe(
      `${SHOP}/products/KETTLE`,
    );
  });

  it('works on a write', async () => {
    const created = await admin.post(`${ADMIN_API}/notes.yaml`, { slug: 'short-lived' }, ANY);
    expect([typeOf(created), created.headers.location]).toEqual([YAML, `${ADMIN_API}/notes/short-lived`]);
    expect((await admin.delete(`${ADMIN_API}/notes/short-lived.yaml`, ANY)).status).toBe(204);
  });
});

describe.each(Object.entries(TYPES))('in %s', (_name, accept) => {
  it('rules are decided for each row, and renames and normalizers hold', async () => {
    let text = '';
    const read = async () => ({ text } = await customer.get(`${SHOP}/notes?include=parent.parent`, { accept }));
    const statements = await shop.countStatements(() => customer.get(`${SHOP}/notes`));
    expect(await shop.countStatements(read)).toBe(statements);
    for (const shown of ['mine-secret', 'mine-reminder', 'also-secret', 'also-reminder', 'THEIRS', 'text'])
      expect(text).toContain(shown);
    expect(text).not.toMatch(/theirs-(secret|reminder)|hidden-|HIDDEN|storedText|owner/);
    expect((await guest.get(`${SHOP}/notes?fields[Note]=secret,reminder,owner`, { accept })).text).not.toMatch(
      /secret"?:|-secret|-reminder|example\.com/,
    );
    expect((await guest.get(`${SHOP}/notes/hidden`, { accept })).status).toBe(404);
  });
});

describe('errors', () => {
  it.each([TYPES.json, HAL, XML, YAML, CSV, TYPES.lines])('are problems for a client of %s', async (accept) => {
    const answer = await guest.get(`${SHOP}/products/NONE`, { accept });
    expect(typeOf(answer)).toBe('application/problem+json');
    expect(answer.body).toEqual({ type: '/errors/404', title: 'An error occurred', status: 404, detail: 'Not found.' });
    expect(answer.headers.vary).toMatch(/Accept(,|$)/);
  });

  it("keep Sylius's plain body in its two formats only", async () => {
    const bodyFor = async (accept: string) => (await guest.get(`${ADMIN_API}/products`, { accept })).body;
    expect(await bodyFor(TYPES.json)).toEqual({ code: 401, message: expect.any(String) });
    expect(await bodyFor(HAL)).toMatchObject({ type: '/errors/401', status: 401 });
    expect(await bodyFor(JSON_API)).toMatchObject({ errors: [{ status: '401' }] });
  });

  it('follow Accept where no operation is reached', async () => {
    expect((await guest.get(`${SHOP}/nothing`, { accept: JSON_API })).body.errors[0].status).toBe('404');
    expect((await guest.get(`${SHOP}/nothing`, { accept: 'application/problem+json' })).body.status).toBe(404);
  });
});

describe('HAL', () => {
  it('moves relations to _links, and embedded ones to _embedded too', async () => {
    const { body } = await admin.get(`${ADMIN_API}/products/APRON`, { accept: HAL });
    const translation = { href: `${ADMIN_API}/products/APRON/translations/en_US`, name: 'en_US' };
    expect(body).toMatchObject({
      _links: {
        self: { href: `${ADMIN_API}/products/APRON` },
        mainTaxon: { href: `${ADMIN_API}/taxons/KITCHEN` },
        options: [{ href: `${ADMIN_API}/product-options/SIZE` }],
        translations: [translation],
      },
      _embedded: { translations: [{ _links: { self: translation }, name: 'Apron' }] },
      code: 'APRON',
    });
    expect(JSON.stringify(body)).not.toContain('"@');
    expect(body).not.toHaveProperty('mainTaxon');
  });

  it('has no items in an empty list', async () => {
    expect((await admin.get(`${ADMIN_API}/promotions`, { accept: HAL })).body).toEqual({
      _links: { self: { href: `${ADMIN_API}/promotions` } },
      totalItems: 0,
      itemsPerPage: 30,
    });
  });

  it('is read, paged and followed by Ketting', async () => {
    const client = new Ketting(origin);
    client.contentTypeMap = { [HAL]: client.contentTypeMap[HAL] };
    const codes = [];
    let page = client.go(`${SHOP}/products?itemsPerPage=2&order[code]=asc`);
    for (;;) {
      for (const item of await page.followAll('item')) codes.push((await item.get()).data.code);
      if (!(await page.get()).links.has('next')) break;
      page = await page.follow('next');
    }
    expect(codes).toEqual(['APRON', 'KETTLE', 'RECIPES']);
    const taxon = await page.follow('prev').follow('item').follow('mainTaxon');
    expect((await taxon.get()).data.name).toBe('Kitchen');
  });
});

describe('JSON:API', () => {
  const get = async (url: string, client = guest) => (await client.get(url, { accept: JSON_API })).body;
  const headers = { accept: JSON_API, 'content-type': JSON_API };
  const identifier = (slug: string, prefix = SHOP) => ({ type: 'Note', id: `${prefix}/notes/${slug}` });

  it('has the IRI as id, and an underscore before reserved names', async () => {
    expect(await get(`${SHOP}/notes/mine?fields[Note]=_id,type,text,parent`)).toEqual({
      data: {
        ...identifier('mine'),
        attributes: { _id: expect.any(Number), _type: 'memo', text: 'first' },
        relationships: { parent: { data: identifier('hidden') } },
      },
    });
  });

  it('includes each resource once, and only those asked for', async () => {
    const idsIn = async (url: string) => (await get(url)).included.map(({ id }: { id: string }) => id);
    expect(await idsIn(`${SHOP}/products?include=mainTaxon`)).toEqual([`${SHOP}/taxons/KITCHEN`]);
    expect(await idsIn(`${SHOP}/notes/also?include=parent.parent`)).toEqual([
      `${SHOP}/notes/theirs`,
      `${SHOP}/notes/mine`,
    ]);
    expect(await idsIn(`${SHOP}/notes?include=parent`)).toEqual([]);
    const { tokenValue } = await fillCart(guest, { KETTLE: 2 });
    expect(await get(`${SHOP}/orders/${tokenValue}`)).not.toHaveProperty('included');
    expect((await get(`${SHOP}/orders/${tokenValue}?include=items`)).included).toMatchObject([
      { type: 'OrderItem', attributes: { quantity: 2 } },
    ]);
    expect((await get(`${SHOP}/products?include=nothing`)).errors).toMatchObject([{ status: '400' }]);
  });

  it("keeps the client's own parameters in the links of a list", async () => {
    const { links, meta } = await get(`${SHOP}/products?sort=-code&fields[Product]=code&page[size]=1&page[number]=2`);
    const link = (page: number) =>
      `${SHOP}/products?sort=-code&fields%5BProduct%5D=code&page%5Bsize%5D=1&page%5Bpage%5D=${page}`;
    expect(links).toMatchObject({ first: link(1), prev: link(1), next: link(3), last: link(3) });
    expect(meta).toEqual({ totalItems: 3, itemsPerPage: 1, currentPage: 2 });
  });

  it('is read, sorted, filtered and paged by Kitsu', async () => {
    const api = new Kitsu({ baseURL: origin + SHOP, resourceCase: 'none', axiosOptions: { proxy: false } });
    const params = { sort: '-code', include: 'mainTaxon', fields: { Product: 'code,mainTaxon', Taxon: 'name' } };
    const first = await api.get('products', { params: { ...params, page: { itemsPerPage: 2 } } });
    const next = Object.fromEntries(new URL(first.links.next, origin).searchParams);
    const rows = [...first.data, ...(await api.get('products', { params: next })).data];
    expect(rows.map(({ code, mainTaxon }) => [code, mainTaxon?.data?.name])).toEqual([
      ['RECIPES', undefined],
      ['KETTLE', 'Kitchen'],
      ['APRON', 'Kitchen'],
    ]);
    expect(Object.keys(rows[2]).sort()).toEqual(['code', 'id', 'mainTaxon', 'type']);
    const found = await api.get('products', { params: { filter: { 'translations.name': 'kett' } } });
    expect(found.data).toMatchObject([{ id: `${SHOP}/products/KETTLE` }]);
  });

  it('is written in its envelope, by POST, PATCH and PUT', async () => {
    const relationships = { parent: { data: identifier('mine', ADMIN_API) } };
    const data = { type: 'Note', attributes: { slug: 'enveloped', _type: 'memo' }, relationships };
    expect(await admin.post(`${ADMIN_API}/notes`, { data }, headers)).toMatchObject({ status: 201, body: { data } });
    const change = { data: { ...identifier('enveloped', ADMIN_API), relationships: { parent: { data: null } } } };
    expect((await admin.patch(`${ADMIN_API}/notes/enveloped`, change, headers)).body).toMatchObject(change);
    await succeeded(admin.delete(`${ADMIN_API}/notes/enveloped`));

    const taxon = await get(`${ADMIN_API}/taxons/KITCHEN`, admin);
    expect(await admin.put(`${ADMIN_API}/taxons/KITCHEN`, taxon, headers)).toMatchObject({ status: 200, body: taxon });
  });

  it('gives a command its relationships', async () => {
    const { tokenValue } = await fillCart(guest, {});
    const productVariant = { data: { type: 'ProductVariant', id: `${SHOP}/product-variants/KETTLE` } };
    const data = { type: 'OrderItem', attributes: { quantity: 2 }, relationships: { productVariant } };
    const { body } = await guest.post(`${SHOP}/orders/${tokenValue}/items`, { data }, headers);
    expect(body.data.attributes.itemsTotal).toBe(8000);
  });

  it('points at each violation', async () => {
    const data = { attributes: { code: 'not a code', translations: { en_US: { name: '', slug: 'x' } } } };
    const { status, body } = await admin.post(`${ADMIN_API}/taxons`, { data }, headers);
    expect([status, body.errors[0]]).toEqual([
      422,
      {
        status: '422',
        title: 'Unprocessable Entity',
        detail: expect.any(String),
        source: { pointer: 'data/attributes/code' },
      },
    ]);
    expect(body.errors[1].source).toEqual({ pointer: 'data/attributes/translations/en_US/name' });
  });

  it.each([
    { slug: 'bare' },
    { data: [] },
    { data: { attributes: 'x' } },
    { data: { relationships: { parent: '/x' } } },
    { data: { relationships: { parent: { data: { id: 7 } } } } },
  ])('refuses the body %j', async (body) => {
    expect((await admin.post(`${ADMIN_API}/notes`, body, headers)).body.errors).toMatchObject([{ status: '400' }]);
  });
});

describe('text formats', () => {
  it('hold the data of plain JSON', async () => {
    const url = `${ADMIN_API}/products`;
    const { body } = await admin.get(url, { accept: TYPES.json });
    expect(parseYaml((await admin.get(url, { accept: YAML })).text)).toEqual(body);
    expect(parseCsv((await admin.get(url, { accept: CSV })).text, { columns: true })[0]).toMatchObject({
      code: 'APRON',
      enabled: '1',
      'translations.en_US.name': 'Apron',
      'variants.1': body[0].variants[1],
    });
    expect((await admin.get(url, { accept: XML })).text).toMatch(/^<\?xml version="1.0"\?>\n<response><item key="0">/);
  });

  it('give a spreadsheet no formula, and headings even without rows', async () => {
    const [row] = parseCsv((await guest.get(`${SHOP}/notes/theirs`, { accept: CSV })).text, { columns: true });
    expect(row).toMatchObject({ text: "'=1+1", balance: '-500' });
    expect((await guest.get(`${SHOP}/notes?page=9`, { accept: CSV })).text).toMatch(/^id,slug,text,[\w,]+\n$/);
  });

  it.each([
    [
      XML,
      `<method><code>007</code><enabled>0</enabled><position> 3 </position><calculator>flat_rate</calculator>
         <zone>${ADMIN_API}/zones/HOME</zone><category/><channels>${ADMIN_API}/channels/WEB</channels>
         <configuration><WEB><amount>250</amount></WEB></configuration>
         <translations><en_US><name>24</name></en_US></translations></method>`,
    ],
    [
      CSV,
      'code,enabled,position,calculator,zone,category,channels.0,channels.1,configuration.WEB.amount,translations.en_US.name,translations.de_DE.name\n' +
        `007,FALSE,3,flat_rate,${ADMIN_API}/zones/HOME,,${ADMIN_API}/channels/WEB,,250,24,\n`,
    ],
  ])('convert a body in %s to the types of the fields', async (type, text) => {
    const body = await succeeded(admin.post(`${ADMIN_API}/shipping-methods`, text, sending(type)));
    expect(body).toMatchObject({
      code: '007',
      enabled: false,
      channels: [`${ADMIN_API}/channels/WEB`],
      shippingChargesCalculatorConfiguration: { WEB: { amount: 250 } },
    });
    expect(body.translations).toEqual({ en_US: expect.objectContaining({ name: '24' }) });
    await succeeded(admin.delete(`${ADMIN_API}/shipping-methods/007`));
  });

  it('take headings as people write them', async () => {
    const text = 'SLUG;Due at;Balance\nheaded;2026-03-14;12.0\n';
    const { body } = await admin.post(`${ADMIN_API}/notes`, text, sending(CSV));
    expect(body).toMatchObject({ slug: 'headed', dueAt: '2026-03-14 00:00:00', balance: 12 });
    await succeeded(admin.delete(`${ADMIN_API}/notes/headed`));
  });

  const deep = (open: string, close: string) => open.repeat(33) + close.repeat(33);

  it.each([
    [XML, '<!DOCTYPE a><a><slug>x</slug></a>', 'DOCTYPE'],
    [XML, '<a><slug>x</slug><balance>1.5</balance></a>', 'whole number'],
    [XML, '<a><slug>x</slug><slug>y</slug></a>', 'must be a string'],
    [XML, `<a>${deep('<settings>', '</settings>')}</a>`, 'nested more than 32'],
    [XML, '<a><settings><__proto__>x</__proto__></settings></a>', '__proto__'],
    [CSV, 'slug;balance\nx;1.000\n', 'whole number'],
    [CSV, 'slug,draft\nx,perhaps\n', 'true or false'],
    [CSV, `slug,settings${'.a'.repeat(32)}\nx,1\n`, 'nested more than 32'],
    [CSV, 'slug,settings.__proto__.a\nx,1\n', '__proto__'],
    [YAML, `settings: ${deep('[', ']')}`, 'nested more than 32'],
    [YAML, 'slug: "a\\0"', 'without NUL'],
    [YAML, 'weight: .inf', 'too large'],
    [YAML, '- slug: x', 'must be an object'],
    [JSON_API, `{"data":{"attributes":{"settings":${deep('[', ']')}}}}`, 'nested more than 32'],
    [TYPES.lines, `{"settings":${deep('[', ']')}}`, 'nested more than 32'],
    [TYPES.lines, '{', 'not valid text/x-lines'],
  ])('refuse a faulty body in %s (%#)', async (type, text, reason) => {
    const { status, body } = await admin.post(`${ADMIN_API}/notes`, text, sending(type));
    expect([status, body.detail]).toEqual([400, expect.stringContaining(reason)]);
  });

  it.each([XML, YAML, CSV, JSON_API])('keep the limit on size in %s', async (type) => {
    const text = 'x'.repeat(shop.settings.limits.bodyBytes + 1);
    expect((await admin.post(`${ADMIN_API}/notes`, text, sending(type))).status).toBe(413);
  });
});

describe.each([JSON_API, XML, YAML, CSV, TYPES.lines])('a row that is read in %s', (type) => {
  const text = fc.string({ unit: fc.constantFrom(...'a0\'"=-@<&#;,. \né😀'), minLength: 1, maxLength: 8 });
  const day = fc.date({ min: new Date('1990-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
  const note = fc.record({
    text: fc.option(text),
    type: fc.option(fc.constantFrom('1', 'true', 'null', '-1')),
    balance: fc.integer({ min: -1e9, max: 1e9 }),
    weight: fc.option(fc.integer().map((each) => each / 1e3)),
    draft: fc.boolean(),
    dueAt: fc.option(day),
    tags: fc.array(text, { maxLength: 2 }),
    settings: fc.record({ WEB: fc.record({ amount: fc.integer(), label: fc.constantFrom('007', 'a b') }) }),
    parent: fc.option(fc.constant(`${ADMIN_API}/notes/mine`)),
  });

  it('is the same when that answer is posted as a new one', async () => {
    const url = `${ADMIN_API}/notes/copy`;
    const check = async (fields: object) => {
      const original = await succeeded(
        admin.post(`${ADMIN_API}/notes`, { slug: 'copy', ...fields }, sending(TYPES.json)),
      );
      const written = (await admin.get(url, { accept: type })).text;
      await admin.delete(url);
      const copy = await succeeded(admin.post(`${ADMIN_API}/notes`, written, sending(type)));
      await admin.delete(url);
      expect(copy).toEqual({ ...original, id: copy.id });
    };
    await fc.assert(fc.asyncProperty(note, check), { seed: 20260301, numRuns: 12, endOnFailure: true });
  });
});
