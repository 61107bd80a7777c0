import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  getNamedType,
  getNullableType,
  type GraphQLInputType,
  type GraphQLObjectType,
  isInputObjectType,
  isLeafType,
  isListType,
  isNonNullType,
  parse,
  validate,
} from 'graphql';
import { GraphQLClient } from 'graphql-request';
import {
  ADDRESS,
  checkOut,
  CUSTOMER,
  type HttpClient,
  shopWith,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { ADMIN_API, SHOP } from '../support/paths.js';
import { codesOf, type Graphql, graphqlOf } from './graphql-client.js';

const JSON_BODY = { 'content-type': 'application/json' };
const cursor = (offset: number) => btoa(String(offset));

let app: TestApp;
let adminHttp: HttpClient;
let customerHttp: HttpClient;
let guest: Graphql;
let admin: Graphql;
let ownOrder: string;

beforeAll(async () => {
  app = await startApp();
  await app.load(
    shopWith({
      Product: { secret: { code: 'SECRET', channels: ['@web'], enabled: false } },
      ProductTranslation: { secret_text: { translatable: '@secret', locale: 'en_US', name: 'Secret', slug: 'secret' } },
      ProductVariant: { secret_variant: { code: 'SECRET', product: '@secret' } },
      TaxCategory: Object.fromEntries([...'ABCDEF'].map((code) => [code, { code, name: `Class ${code}` }])),
    }),
  );
  [adminHttp, customerHttp] = [await signInAdmin(app.http), await signInCustomer(app.http)];
  [guest, admin] = [graphqlOf(app.http, 'shop'), graphqlOf(adminHttp, 'admin')];
  ownOrder = (await checkOut(customerHttp, { KETTLE: 2 }, { email: CUSTOMER.email }))['@id'];
});
afterAll(() => app.close());

describe('a checkout through graphql-request', () => {
  it('goes from signing in to a placed order', async () => {
    const client = new GraphQLClient(`${await app.listen()}/api/v2/graphql`);
    async function mutate(name: string, input: object, selection: string) {
      const document = `mutation ($input: ${name}Input!) { ${name}(input: $input) { ${selection} } }`;
      return (await client.request(document, { input }))[name];
    }
    const ORDER = `order {
      id total checkoutState
      items { collection { id quantity } }
      shipments { collection { id } }
      payments { collection { id } }
    }`;

    const { token } = await mutate('tokenCustomer', CUSTOMER, 'token');
    client.setHeader('authorization', `Bearer ${token}`);
    const { productBySlug } = await client.request('{ productBySlug(slug: "apron") { defaultVariant { id price } } }');
    const { id } = (await mutate('createOrder', {}, 'order { id }')).order;
    const line = { order: id, productVariant: productBySlug.defaultVariant.id, quantity: 1 };
    const [item] = (await mutate('createOrderItem', line, ORDER)).order.items.collection;
    await mutate('updateOrderItem', { id: item.id, quantity: 2 }, ORDER);
    const { order } = await mutate('updateOrder', { id, billingAddress: ADDRESS }, ORDER);
    const [shipment, payment] = [order.shipments.collection[0].id, order.payments.collection[0].id];
    const { shipping, paying } = await client.request(
      `query ($shipment: ID!, $payment: ID!) {
        shipping: orderShipmentMethods(id: $shipment) { collection { id price } }
        paying: orderPaymentMethods(id: $payment) { collection { id } }
      }`,
      { shipment, payment },
    );
    expect(shipping.collection).toEqual([{ id: `${SHOP}/shipping-methods/POST`, price: 500 }]);
    await mutate('updateShipment', { id: shipment, shippingMethod: shipping.collection[0].id }, ORDER);
    await mutate('updatePayment', { id: payment, paymentMethod: paying.collection[0].id }, ORDER);

    expect(await mutate('completeOrder', { id, clientMutationId: 'last' }, `${ORDER} clientMutationId`)).toMatchObject({
      order: { checkoutState: 'completed', total: 2 * 1800 + 500 },
      clientMutationId: 'last',
    });
    expect((await customerHttp.get(id)).body).toMatchObject({ state: 'new', total: 4100 });
  });
});

describe('queries', () => {
  it('identify rows by their IRIs, and find any of them as a Node', async () => {
    const id = `${SHOP}/products/KETTLE`;
    const query = `query ($id: ID!) {
      product(id: $id) { id code }
      node(id: $id) { __typename id ... on Product { name } ... on Taxon { slug children { totalCount } } }
      nothing: node(id: "/elsewhere") { id }
    }`;
    expect(await guest.data(query, { id })).toEqual({
      product: { id, code: 'KETTLE' },
      node: { __typename: 'Product', id, name: 'Kettle' },
      nothing: null,
    });
  });

  it('take one statement for each root field, whatever they follow', async () => {
    const query = `{
      products { totalCount edges { node { name
        mainTaxon { name }
        variants { edges { node { price optionValues { collection { value option { name } } } } } }
      } } }
      currencies { collection { code } }
    }`;
    const { products } = await guest.data(query);
    const apron = products.edges.find(({ node }: { node: { name: string } }) => node.name === 'Apron').node;
    expect(apron.mainTaxon).toEqual({ name: 'Kitchen' });
    expect(apron.variants.edges[0].node).toEqual({
      price: 1500,
      optionValues: { collection: [{ value: 'Small', option: { name: 'Size' } }] },
    });
    expect(await app.countStatements(() => guest.data(query))).toBe(2);
  });

  it('load only what is selected, and nothing that a directive skips', async () => {
    const query = '{ products { collection { code variants @skip(if: true) { collection { price } } } } }';
    const [statement] = await app.statementsOf(() => guest.data(query));
    expect(statement).not.toMatch(/channel_pricing|description/);
  });

  it.each(['shop', 'admin'] as const)(
    'give each field of each list in the %s alone, as REST has it',
    async (section) => {
      const http = section === 'shop' ? customerHttp : adminHttp;
      const graphql = graphqlOf(http, section);
      const roots = Object.values((await graphql.schema()).getQueryType()!.getFields());
      const lists = roots.filter(
        ({ type, args }) => String(type).endsWith('Connection') && !args.some((arg) => isNonNullType(arg.type)),
      );
      const iriOf = (value: unknown) => (typeof value === 'string' ? value : (value as { '@id': string })['@id']);
      let compared = 0;
      for (const { name, description, type } of lists) {
        const [row] = (await succeeded(http.get(/`GET (\S+)`\.$/.exec(description!)![1])))['hydra:member'];
        const fields = (
          getNamedType((type as GraphQLObjectType).getFields().collection.type) as GraphQLObjectType
        ).getFields();
        for (const [key, value] of Object.entries(row ?? {}).filter(([each]) => !each.startsWith('@'))) {
          const field = fields[key === 'id' ? '_id' : key];
          let [selection, expected] = [field.name, value];
          if (String(field.type).endsWith('Connection')) {
            [selection, expected] = [`${key} { totalCount }`, { totalCount: Object.keys(value as object).length }];
          } else if (!isLeafType(field.type)) {
            if (value && !iriOf(value)) continue;
            [selection, expected] = value ? [`${key} { id }`, { id: iriOf(value) }] : [`${key} { __typename }`, null];
          }
          const found = await graphql.data(`{ ${name}(first: 1) { collection { ${selection} } } }`);
          expect(found).toEqual({ [name]: { collection: [{ [field.name]: expected }] } });
          compared++;
        }
      }
      expect(compared).toBeGreaterThan(60);
    },
  );

  it('filter and sort by arguments', async () => {
    const codes = async (filter: string) =>
      codesOf((await guest.data(`{ products(${filter}) { collection { code } } }`)).products);
    expect(await codes('order: [{ code: "DESC" }]')).toEqual(['RECIPES', 'KETTLE', 'APRON']);
    expect(await codes('translations_name: "ett"')).toEqual(['KETTLE']);
    expect(await codes('productTaxons_taxon_code_list: ["KITCHEN"], order: [{ price: "desc" }]')).toEqual([
      'KETTLE',
      'APRON',
    ]);
    const archived = await admin.data('{ shippingMethods(exists: [{ archivedAt: true }]) { totalCount } }');
    expect(archived.shippingMethods.totalCount).toBe(0);
  });

  it('search with facets in one statement, and count them only when asked', async () => {
    const query = `{ search(q: "apron", price: [{ gte: 1600 }]) {
      totalCount collection { code minPrice } facets { options { code values { code count } } }
    } }`;
    expect((await guest.data(query)).search).toMatchObject({
      totalCount: 1,
      collection: [{ code: 'APRON' }],
      facets: { options: [{ code: 'SIZE', values: [{ code: 'LARGE', count: 1 }] }] },
    });
    const withFacets = await app.statementsOf(() => guest.data(query));
    const [without] = await app.statementsOf(() => guest.data(query.replace(/facets.*/, '')));
    expect(withFacets).toHaveLength(1);
    expect(without.length).toBeLessThan(withFacets[0].length);
  });

  it('refuse a field that the operation does not send there', async () => {
    expect(await guest.error('{ products { collection { minPrice } } }')).toMatchObject({
      status: 400,
      message: expect.stringContaining('"minPrice" of Product is not sent here'),
    });
  });

  it('give only the IRI of a relation that cannot be included', async () => {
    const units = (fields: string) => `{ orderItem(id: $id) { units { collection { ${fields} } } } }`;
    const [{ '@id': id }] = (await succeeded(adminHttp.get(ownOrder.replace(SHOP, ADMIN_API)))).items;
    const { orderItem } = await admin.data(`query ($id: ID!) ${units('id')}`, { id });
    expect(orderItem.units.collection).toEqual(Array(2).fill({ id: expect.stringContaining('/order-item-units/') }));
    expect(await admin.error(`query ($id: ID!) ${units('_id')}`, { id })).toEqual({
      status: 400,
      message: '"units" cannot be included. Select only its id.',
    });
  });
});

describe('connections', () => {
  let all: string[];
  beforeAll(async () => {
    all = codesOf({ collection: (await succeeded(adminHttp.get(`${ADMIN_API}/tax-categories`)))['hydra:member'] });
  });

  async function categories(slice: string) {
    const { taxCategories } = await admin.data(`{ taxCategories(${slice}) {
      totalCount collection { code } edges { cursor }
      pageInfo { startCursor endCursor hasNextPage hasPreviousPage }
      paginationInfo { itemsPerPage lastPage totalCount hasNextPage }
    } }`);
    return taxCategories;
  }

  it('count cursors from 0', async () => {
    expect(await categories('first: 2')).toMatchObject({
      totalCount: 7,
      edges: [{ cursor: 'MA==' }, { cursor: 'MQ==' }],
      pageInfo: { startCursor: 'MA==', endCursor: 'MQ==', hasNextPage: true, hasPreviousPage: false },
    });
  });

  it.each([
    [`first: 3, after: "${cursor(1)}"`, 2, 5],
    [`first: 5, after: "${cursor(3)}"`, 4, 7],
    [`after: "${cursor(0)}", before: "${cursor(4)}"`, 1, 4],
    [`last: 2, before: "${cursor(5)}"`, 3, 5],
    [`last: 2, before: "${cursor(90)}"`, 5, 7],
    ['last: 3', 4, 7],
    ['first: 4, last: 1', 3, 4],
    ['first: 0', 0, 0],
    ['page: 2, itemsPerPage: 3', 3, 6],
  ])('cut the list for %s', async (slice, start, end) => {
    const found = await categories(slice);
    expect(codesOf(found)).toEqual(all.slice(start, end));
    expect(found.pageInfo).toMatchObject({ hasPreviousPage: start > 0, hasNextPage: end < 7 });
  });

  it('describe a numbered page', async () => {
    const { paginationInfo } = await categories('page: 3, itemsPerPage: 3');
    expect(paginationInfo).toEqual({ itemsPerPage: 3, lastPage: 3, totalCount: 7, hasNextPage: false });
  });

  it('page nested lists, each alias on its own', async () => {
    const { product } = await guest.data(`{ product(id: "${SHOP}/products/APRON") {
      head: variants(first: 1) { totalCount collection { code } pageInfo { hasNextPage } }
      tail: variants(after: "MA==") { edges { cursor node { price } } }
    } }`);
    expect(product).toEqual({
      head: { totalCount: 2, collection: [{ code: 'APRON_SMALL' }], pageInfo: { hasNextPage: true } },
      tail: { edges: [{ cursor: 'MQ==', node: { price: 1800 } }] },
    });
  });

  it.each(['first: -1', 'after: "nonsense"', 'page: 0', 'page: 1, first: 1'])('refuse %s', async (slice) => {
    expect(await guest.error(`{ products(${slice}) { totalCount } }`)).toMatchObject({ status: 400 });
  });
});

describe('mutations', () => {
  it('create, partly update and delete, with keyed rows', async () => {
    const { createProductVariant } = await admin.data(`mutation { createProductVariant(input: {
      code: "GOLD", product: "${ADMIN_API}/products/SECRET", onHand: 3
      translations: [{ locale: "en_US", name: "Gold" }]
      channelPricings: [{ channelCode: "WEB", price: 9900 }]
    }) { productVariant { id } } }`);
    const { id } = createProductVariant.productVariant;
    const update = `mutation ($id: ID!) { updateProductVariant(input: { id: $id, onHand: 4 }) { productVariant {
      onHand product { code } channelPricings { edges { key node { price } } } translations { collection { name } }
    } } }`;
    expect((await admin.data(update, { id })).updateProductVariant.productVariant).toEqual({
      onHand: 4,
      product: { code: 'SECRET' },
      channelPricings: { edges: [{ key: 'WEB', node: { price: 9900 } }] },
      translations: { collection: [{ name: 'Gold' }] },
    });
    const removal = 'mutation ($id: ID!) { deleteProductVariant(input: { id: $id }) { productVariant { id } } }';
    expect(await admin.data(removal, { id })).toEqual({ deleteProductVariant: { productVariant: { id } } });
    expect((await adminHttp.get(id)).status).toBe(404);
  });

  it('carry amounts beyond 32 bits', async () => {
    const { id } = (await guest.data('mutation { createOrder(input: {}) { order { id } } }')).createOrder.order;
    const query = `mutation ($id: ID!) {
      createOrderItem(input: { order: $id, productVariant: "KETTLE", quantity: 1000000 }) {
        order { items { collection { subtotal } } }
      }
    }`;
    expect((await guest.data(query, { id })).createOrderItem.order.items.collection).toEqual([{ subtotal: 4e9 }]);
  });

  it('report violations', async () => {
    expect(
      await admin.error('mutation { createTaxCategory(input: { code: "A" }) { clientMutationId } }'),
    ).toMatchObject({
      status: 422,
      violations: expect.arrayContaining([{ path: 'name', message: expect.any(String) }]),
    });
  });

  it('change nothing when the selection cannot be answered', async () => {
    const query = `mutation { createProduct(input: { code: "NEW", translations: [{ locale: "en_US", name: "New", slug: "new" }] }) {
      product { variants { collection { product { code } } } }
    } }`;
    expect(await admin.error(query)).toMatchObject({ status: 400 });
    expect((await adminHttp.get(`${ADMIN_API}/products/NEW`)).status).toBe(404);
  });

  it('are refused over GET, which answers queries', async () => {
    const get = (query: string, rest = '') => app.http.get(`${SHOP}/graphql?query=${encodeURIComponent(query)}${rest}`);
    const read = await get('query ($n: Int) { products(first: $n) { edges { cursor } } }', '&variables={"n":1}');
    expect(read.body).toEqual({ data: { products: { edges: [{ cursor: 'MA==' }] } } });
    expect(read.headers['cache-control']).toBe('private, no-store');
    const write = await get('mutation { createOrder(input: {}) { order { id } } }');
    expect([write.status, write.headers.allow]).toEqual([405, 'POST']);
  });

  it('do not pretend to honour an Idempotency-Key', async () => {
    const keyed = graphqlOf(app.http.with({ 'idempotency-key': 'once' }), 'shop');
    expect(await keyed.error('mutation { createOrder(input: {}) { order { id } } }')).toMatchObject({ status: 400 });
  });
});

describe('access', () => {
  it("hides a disabled product, and another's order, by every route", async () => {
    const found = await guest.data(`{
      product(id: "${SHOP}/products/SECRET") { code }
      productBySlug(slug: "secret") { code }
      variant: node(id: "${SHOP}/product-variants/SECRET") { id }
      admins: node(id: "${ADMIN_API}/products/SECRET") { id }
      order(id: "${ownOrder}") { total }
      products(translations_name: "Secret") { totalCount }
      search(q: "secret") { totalCount }
    }`);
    const none = { totalCount: 0 };
    expect(found).toEqual({
      ...{ product: null, productBySlug: null, variant: null, admins: null, order: null },
      ...{ products: none, search: none },
    });
    expect((await graphqlOf(customerHttp, 'shop').data(`{ order(id: "${ownOrder}") { total } }`)).order.total).toBe(
      10_100,
    );
  });

  it("keeps the administrators' fields and operations out of the shop's schema", async () => {
    expect((await guest.error('{ productVariants { collection { onHand } } }')).message).toMatch(/^Cannot query field/);
    expect((await guest.error('{ customers { totalCount } }')).message).toMatch(/^Cannot query field/);
  });

  it('needs the token of the section, field by field', async () => {
    const query = '{ products { totalCount } }';
    expect(await graphqlOf(app.http, 'admin').error(query)).toMatchObject({ status: 401 });
    expect(await graphqlOf(customerHttp, 'admin').error(query)).toMatchObject({ status: 401 });
    expect(await guest.ask('{ products { totalCount } addresses { totalCount } }')).toMatchObject({
      data: { products: { totalCount: 3 }, addresses: null },
      errors: [{ path: ['addresses'], extensions: { status: 401 } }],
    });
  });

  it('follows a role, which leaves a closed relation its IRI', async () => {
    const role = { code: 'reader', name: 'Reader', permissions: { 'product-variants': 'read' } };
    const { '@id': iri } = await succeeded(adminHttp.post(`${ADMIN_API}/roles`, role));
    const { key } = await succeeded(adminHttp.post(`${ADMIN_API}/api-keys`, { name: 'Reader', role: iri }));
    const reader = graphqlOf(app.http.withToken(key), 'admin');
    const id = `${ADMIN_API}/product-variants/KETTLE`;
    expect(await reader.data(`{ productVariant(id: "${id}") { product { id enabled } } }`)).toEqual({
      productVariant: { product: { id: `${ADMIN_API}/products/KETTLE`, enabled: null } },
    });
    expect(await reader.error(`{ node(id: "${ADMIN_API}/products/KETTLE") { id } }`)).toMatchObject({ status: 403 });
    const removal = `mutation { deleteProductVariant(input: { id: "${id}" }) { clientMutationId } }`;
    expect(await reader.error(removal)).toMatchObject({ status: 403 });
  });

  it('counts each alias of a sign-in against the throttle', async () => {
    const attempt = 'tokenCustomer(input: { email: "nobody@example.com", password: "wrong" }) { token }';
    const { errors } = await guest.ask(`mutation { ${Array.from({ length: 11 }, (_, n) => `a${n}: ${attempt}`)} }`);
    expect(errors.map(({ extensions }: { extensions: object }) => extensions)).toEqual([
      ...Array(10).fill({ status: 401 }),
      { status: 429, retryAfter: expect.any(Number) },
    ]);
  });
});

describe('limits', () => {
  const times = (count: number, make: (index: number) => string) =>
    Array.from({ length: count }, (_, n) => make(n)).join(' ');

  it.each([
    [
      'depth',
      `{ taxons { collection { ${'parent { '.repeat(18)} id ${'}'.repeat(18)} } } }`,
      /more than 20 levels deep/,
    ],
    ['aliases', `{ ${times(50, (n) => `a${n}: products { totalCount }`)} }`, /costs more than 500/],
    [
      'large pages',
      `query ($n: Int = 500) { ${times(9, (n) => `a${n}: products(first: $n) { totalCount }`)} }`,
      /costs/,
    ],
    [
      'fragments that double',
      `{ ...F0 } ${times(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`)}`,
      /costs/,
    ],
    ['a fragment cycle', '{ ...A } fragment A on Query { ...A }', /within itself/],
    ['introspection under aliases', `{ __schema { ${times(6, (n) => `a${n}: types { name }`)} } }`, /costs/],
    ['a long document', `{ ${'__typename '.repeat(10_000)} }`, /more than 10000 tokens/],
    ['nested literals', `{ products(first: ${'['.repeat(3000)}) }`, /nested more than/],
    [
      'relations in a row',
      `{ taxons { collection { ${'children { collection { '.repeat(4)} name ${'} }'.repeat(4)} } } }`,
      /more than 3 relations in a row/,
    ],
  ])('refuse %s before any statement', async (_, query, message) => {
    const check = async () =>
      expect(await guest.error(query)).toEqual({ status: 400, message: expect.stringMatching(message) });
    expect(await app.countStatements(check)).toBe(0);
  });
});

describe('odd input', () => {
  it.each([
    ['no JSON', '{', 400],
    ['a batch', '[{"query":"{__typename}"}]', 400],
    ['no query', '{}', 400],
    ['variables that are no object', '{"query":"{__typename}","variables":7}', 400],
    ['deep variables', `{"query":"{__typename}","variables":{"a":${'['.repeat(5000)}${']'.repeat(5000)}}}`, 400],
    ['a NUL in a variable', '{"query":"{__typename}","variables":{"a":"\\u0000"}}', 400],
    ['a NUL in an argument', JSON.stringify({ query: '{ search(q: "\\u0000") { totalCount } }' }), 200],
    ['a NUL in a path', JSON.stringify({ query: '{ productBySlug(slug: "\\u0000") { id } }' }), 200],
    [
      'arguments too long for a URL',
      JSON.stringify({ query: `{ search(q: "${'a'.repeat(20_000)}") { totalCount } }` }),
      200,
    ],
    ['a syntax error', '{"query":"{"}', 200],
    ['an unknown operation', '{"query":"{__typename}","operationName":"other"}', 200],
    ['a subscription', '{"query":"subscription { products }"}', 200],
    [
      'a null for a default',
      '{"query":"query($id: ID = \\"x\\") { node(id: $id) { id } }","variables":{"id":null}}',
      200,
    ],
    [
      'a null in a directive',
      '{"query":"query($b: Boolean = true) { products { totalCount @skip(if: $b) } }","variables":{"b":null}}',
      200,
    ],
  ])('gets a GraphQL error for %s', async (_, text, status) => {
    const answer = await app.http.post(`${SHOP}/graphql`, text, JSON_BODY);
    expect([answer.status, answer.body.errors[0].extensions.status]).toEqual([status, 400]);
  });

  function filled(type: GraphQLInputType, text: string): unknown {
    const inner = getNullableType(type);
    if (isListType(inner)) return [filled(inner.ofType, text)];
    if (isInputObjectType(inner)) {
      return Object.fromEntries(
        Object.values(inner.getFields()).map((field) => [field.name, filled(field.type, text)]),
      );
    }
    return { Int: 2 ** 31 - 1, Long: -(2 ** 53 - 1), Float: 1e300, Boolean: true }[String(inner)] ?? text;
  }

  it.each(['shop', 'admin'] as const)('gets no 500 from any root field of the %s', async (section) => {
    const graphql = section === 'shop' ? graphqlOf(customerHttp, 'shop') : admin;
    const schema = await graphql.schema();
    const faults: unknown[] = [];
    for (const root of [schema.getQueryType()!, schema.getMutationType()!]) {
      for (const { name, args: all, type, description } of Object.values(root.getFields())) {
        const args = all.filter((arg) => !['after', 'before', 'last', 'page', 'itemsPerPage'].includes(arg.name));
        const [declared, passed] = [args.map((a) => `$${a.name}: ${a.type}`), args.map((a) => `${a.name}: $${a.name}`)];
        const call = args.length > 0 ? `(${declared}) { ${name}(${passed})` : `{ ${name}`;
        const query = `${root.name.toLowerCase()} ${call} ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'} }`;
        const iri = /(\/api\S+\})/.exec(description!)?.[1].replace(/\{\w+\}/g, '9'.repeat(30)) ?? '';
        for (const text of [iri, "%'\\"]) {
          const { errors = [] } = await graphql.ask(
            query,
            Object.fromEntries(args.map((a) => [a.name, filled(a.type, text)])),
          );
          faults.push(
            ...errors.filter(
              ({ path, extensions }: { path?: []; extensions: { status: number } }) =>
                !path || extensions.status >= 500,
            ),
          );
        }
      }
    }
    expect(faults).toEqual([]);
  });
});

it('has only valid examples in its manual', async () => {
  const manual = readFileSync(join(import.meta.dirname, '../../docs/graphql.md'), 'utf8');
  const examples = [...manual.matchAll(/```graphql\n([^`]+)```/g)].map(([, text]) => text);
  const [shop, back] = [await guest.schema(), await admin.schema()];
  expect(examples.length).toBeGreaterThan(2);
  expect(examples.flatMap((text) => validate(text.startsWith('# admin') ? back : shop, parse(text)))).toEqual([]);
});
