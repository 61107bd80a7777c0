import { type ApiConfig, Field, type ParameterFilter, Resource } from '#lib/api';
import { violatedPaths } from '../support/answers.js';
import { signInAdmin, signInCustomer } from '../support/index.js';
import { Book, DUNE, EMMA, type Library, listAt, MESSIAH, startLibrary, WOOL } from './filters-library.js';

const ALL = [DUNE, MESSIAH, EMMA, WOOL];

const YAML = `
Writer:
  queryParameters:
    q: { property: freetextQuery, description: Any words. }
    'either[:property]': { filter: { or: exact }, properties: [name, lastName] }
  operations:
    app_shop_writer_get_collection:
      queryParameters:
        page: { description: From one., schema: { type: integer, maximum: 9 } }
Book:
  operations:
${listAt('custom', 'queryParameters: { longerThan: { filter: longer, property: title } }')}
${listAt(
  'expanded',
  `queryParameters: {
      'search[:property]': { filter: partialSearch, properties: [title, writer.name] },
      'sort[:property]': { filter: order, properties: [pages] },
      'order[:property]': { filter: order },
      ':property': { filter: exact } }`,
)}
${listAt(
  'aliased',
  `queryParameters: {
      fooAlias: { filter: exact, property: title },
      by: { filter: iri, property: writer },
      released: { filter: date, property: publishedAt, filterContext: { nulls: include_null_after } },
      inStock: { filter: boolean, property: available, schema: { type: boolean, default: true } } }`,
)}
${listAt(
  'free',
  `queryParameters: {
      any: { filter: { freeText: { or: exact } }, properties: [title, ean, pages, cost] },
      both: { filter: { freeText: partialSearch }, properties: [title, binding] },
      available: { filter: boolean } }`,
)}
${listAt('keyed', 'headerParameters: { API_KEY: { filter: exact, property: ean, required: true } }')}
${listAt('provided', 'queryParameters: { groups: { provider: groups, schema: { enum: [detail] } }, shout: { provider: trim, filter: exact, property: title } }')}
${listAt(
  'checked',
  `queryParameters: {
      num: { schema: { minimum: 1, maximum: 3 } },
      colour: { schema: { enum: [red, green] } },
      ratio: { schema: { type: number, exclusiveMinimum: 0, exclusiveMaximum: 1, multipleOf: 0.1 } },
      word: { schema: { minLength: 2, maxLength: 4, pattern: '^[a-z]+$' } },
      ids: { schema: { items: { type: integer }, minItems: 2, maxItems: 3, uniqueItems: true } },
      filled: { allowEmptyValue: false },
      even: { schema: { type: integer, maximum: 1 }, constraints: [even, { maximum: 10, message: Ten at most. }] } }`,
)}
${listAt('ticketed', 'security: "parameters.ticket == 7", queryParameters: { ticket: { schema: { type: integer } } }')}
${listAt('demanding', 'queryParameters: { must: { required: true } }')}
${listAt(
  'strict',
  `strictParameters: true, filters: [{ type: exists }, { type: numeric }, { type: property }],
      queryParameters: { debug: { openApi: false } }`,
)}
    app_admin_book_get_collection:
      queryParameters: { sensitive: { security: "is_granted('ROLE_ADMIN')" } }
    app_shop_book_get_collection:
      queryParameters: { sensitive: { security: "is_granted('ROLE_ADMIN')" } }
      headerParameters: { auth: { security: "parameters.auth == 'open sesame'" } }
`;

const longer: ParameterFilter = {
  schema: { type: 'integer', minimum: 0 },
  openApi: { description: 'Has more characters than this.' },
  apply(query, { path, value }) {
    const length = query.sql.bind(value, 'numeric');
    query.where(path!.some(query.row, query.sql, (column) => `length(${column}) > ${length}`));
  },
};

@Resource({ crud: { shop: ['list'] } })
class Echo {
  @Field({ type: 'integer' }) id!: number;
  @Field({ type: 'any' }) heard!: unknown;
}

function configure(api: ApiConfig) {
  api.define('parameterFilter', 'longer', longer);
  api.define('constraint', 'even', (value: number) => (value % 2 === 0 ? undefined : 'Give an even number.'));
  api.define('parameterProvider', 'trim', (value: string) => value.replace(/!+$/, ''));
  api.define('parameterProvider', 'groups', (group: string, context) => {
    context.shape = { groups: [group] };
  });
  api.resource(Echo, {
    filters: [{ type: 'range' }],
    queryParameters: { longerThan: { filter: longer } },
    headerParameters: { 'X-Sizes': { schema: { items: { type: 'integer' }, default: [1] } } },
    defaults: { provider: ({ parameters }) => [{ id: 1, heard: parameters }] },
  });
  api.resource(Book, {
    operations: { typed: { method: 'GET', path: '/shop/typed', filters: [{ type: 'longer', properties: ['ean'] }] } },
  });
}

let library: Library;

beforeAll(async () => {
  library = await startLibrary(YAML, configure);
});
afterAll(() => library.close());

describe("a shop's own filter", () => {
  it('gets the query and the parameter, and brings its schema and description', async () => {
    expect(await library.list('custom?longerThan=4')).toEqual([MESSIAH, WOOL]);
    expect(await library.list('typed?ean=3')).toEqual([EMMA]);
    expect(violatedPaths(await library.get('custom?longerThan=-1'))).toEqual(['longerThan']);
    expect((await library.documented('custom')).longerThan).toEqual({
      name: 'longerThan',
      in: 'query',
      description: 'Has more characters than this.',
      schema: { type: 'integer', minimum: 0 },
    });
  });

  it('leaves the same values to a provider', async () => {
    expect(await library.list('echos?longerThan=4&id[gt]=2&other=1', 'heard')).toEqual([
      { longerThan: 4, 'id[gt]': '2', 'X-Sizes': [1] },
    ]);
    expect(await library.list('echos', 'heard', { 'x-sizes': '2, 3' })).toEqual([{ 'X-Sizes': [2, 3] }]);
    expect(Object.keys(await library.documented('echos'))).toEqual(expect.arrayContaining(['id[gt]', 'X-Sizes']));
  });
});

describe('a parameter', () => {
  it('exists on its operation alone, or on all of its resource', async () => {
    const [list, item] = [await library.documented('writers'), await library.documented('writers/{id}')];
    expect([list.page.description, item.page]).toEqual(['From one.', undefined]);
    expect([list.q.description, item.q.description]).toEqual(['Any words.', 'Any words.']);
    expect(await library.searchable('writers')).toMatchObject({ q: 'freetextQuery' });
    expect(violatedPaths(await library.get('writers?page=10'))).toEqual(['page']);
    expect((await library.get('writers/1?page=10')).status).toBe(200);
  });

  it('stands for one parameter a property where its key has :property', async () => {
    expect(await library.list('expanded?search[title]=dun&sort[pages]=asc')).toEqual([MESSIAH, DUNE]);
    expect(await library.list('expanded?search[writer.name][]=fra&order[title]=desc')).toEqual([MESSIAH, DUNE]);
    expect(await library.list('expanded?binding=cloth&pages=90')).toEqual([WOOL]);
    const names = Object.keys(await library.documented('expanded'));
    expect(names).toEqual(expect.arrayContaining(['search[title]', 'search[writer.name]', 'sort[pages]', 'ean[]']));
    expect(names).toEqual(expect.arrayContaining(['order[ean]', 'order[publishedAt]', 'writer']));
  });

  it('expands to no field that the caller cannot read', async () => {
    expect(await library.list('expanded?shelf=B&order[shelf]=desc&note=x')).toEqual(ALL);
    expect((await library.get('expanded?cost=5')).status).toBe(401);
    expect(Object.keys(await library.documented('expanded')).join()).not.toMatch(/shelf|note|thick|:property/);
  });

  it('is an alias where its key differs from its property', async () => {
    expect(await library.list('aliased?fooAlias=Emma')).toEqual([EMMA]);
    expect(await library.list('aliased?title=Emma')).toEqual([DUNE, EMMA, WOOL]);
    expect(await library.list('aliased?by[]=/api/v2/shop/writers/1')).toEqual([DUNE]);
    expect(await library.list('aliased?released[after]=2000-01-01')).toEqual([EMMA, WOOL]);
    expect(await library.searchable('aliased')).toMatchObject({ fooAlias: 'title', 'released[after]': 'publishedAt' });
    const documented = await library.documented('aliased');
    expect([documented.fooAlias.in, documented.title]).toEqual(['query', undefined]);
  });

  it('has its default while it is absent', async () => {
    expect(await library.list('aliased')).toEqual([DUNE, EMMA, WOOL]);
    expect(await library.list('aliased?inStock=false')).toEqual([MESSIAH]);
    expect((await library.documented('aliased')).inStock.schema).toEqual({ type: 'boolean', default: true });
  });

  it('searches several fields as free text, of which any or all must match', async () => {
    expect(await library.list('free?any=Dune')).toEqual([DUNE, EMMA]);
    expect(await library.list('free?any=90')).toEqual([WOOL]);
    expect(await library.list('free?both=e')).toEqual([DUNE, EMMA]);
    expect(await library.list('free?any=222&available=true')).toEqual([]);
    expect(Object.keys(await library.documented('free'))).toEqual(expect.arrayContaining(['any', 'both']));
  });

  it('leaves a guarded field out of free text', async () => {
    expect(await library.list('free?any=7')).toEqual([]);
  });

  it('is ORed with others inside a bracket, which cannot undo visibility', async () => {
    const names = (query: string) => library.list(`writers?${query}`, 'name');
    expect(await names('either[name]=Frank&either[lastName]=Austen')).toEqual(['Frank', 'Jane']);
    expect(await names('either[name]=Frank&either[lastName]=Nobody')).toEqual(['Frank']);
  });

  it('feeds a filter from a header', async () => {
    expect(await library.list('keyed?API_KEY=111', 'title', { api_key: '222' })).toEqual([MESSIAH]);
    expect((await library.get('keyed', { API_KEY: '222' })).headers.vary).toContain('API_KEY');
    expect(violatedPaths(await library.get('keyed'))).toEqual(['API_KEY']);
    expect((await library.documented('keyed')).API_KEY).toMatchObject({ in: 'header', required: true });
  });

  it('has a provider that replaces the groups for that request, or converts the value', async () => {
    const first = async (path: string) => (await library.get(path)).body['hydra:member'][0];
    expect(await first('provided?groups=detail')).toEqual({
      '@id': '/api/v2/shop/books/1',
      '@type': 'Book',
      shelf: 'A',
    });
    expect(await first('provided')).toEqual(await first('books'));
    expect(await library.list('provided?shout=Emma!!')).toEqual([EMMA]);
    expect((await library.documented('provided')).groups.schema).toEqual({ type: 'string', enum: ['detail'] });
  });

  it("is known to its operation's rule", async () => {
    expect(await library.list('ticketed?ticket=7')).toEqual(ALL);
    expect((await library.get('ticketed?ticket=8')).status).toBe(401);
    expect((await library.operationAt('ticketed')).operation.responses).toHaveProperty('422');
  });

  it('is refused to those who fail its rule, if they send it', async () => {
    const [customer, admin] = [await signInCustomer(library.http), await signInAdmin(library.http)];
    const statuses = async (path: string, headers?: Record<string, string>) => [
      (await library.get(path, headers)).status,
      (await customer.get(`/api/v2/shop/${path}`, headers)).status,
    ];
    expect(await statuses('books')).toEqual([200, 200]);
    expect(await statuses('books?sensitive=')).toEqual([401, 403]);
    expect(await statuses('books', { auth: 'open barley' })).toEqual([401, 403]);
    expect(await statuses('books', { auth: 'open sesame' })).toEqual([200, 200]);
    expect((await admin.get('/api/v2/admin/books?sensitive=1')).status).toBe(200);
    expect(await library.documented('books')).toMatchObject({ sensitive: { in: 'query' }, auth: { in: 'header' } });
    expect(JSON.stringify(await library.operationAt('books'))).not.toContain('sesame');
  });
});

describe('validation', () => {
  it.each([
    ...['num=4', 'num=0', 'num=two', 'num[]=1', 'colour=blue', 'ratio=0', 'ratio=1', 'ratio=0.25', 'word=a'],
    ...['word=abcde', 'word=AB', 'ids[]=1', 'ids[]=1&ids[]=1', 'ids[]=1&ids[]=x', 'ids=1&ids=2&ids=3&ids=4', 'filled='],
  ])('refuses %s at its key', async (query) => {
    expect(violatedPaths(await library.get(`checked?${query}`))).toEqual([/^\w+/.exec(query)![0]]);
  });

  it('lets good values through, and documents their schemas', async () => {
    expect(await library.list('checked?num=3&colour=red&ratio=0.3&word=ab&ids[0]=1&ids[1]=2&filled=x')).toEqual(ALL);
    expect(await library.list('checked?num=')).toEqual(ALL);
    expect(await library.documented('checked')).toMatchObject({
      num: { schema: { type: 'number', minimum: 1, maximum: 3 } },
      'ids[]': { schema: { type: 'array', minItems: 2, uniqueItems: true } },
      filled: { allowEmptyValue: false },
    });
  });

  it('reports all violations together', async () => {
    expect((await library.get('checked?num=4&colour=blue')).body['hydra:description']).toBe(
      'num: This value must be <= 3.\ncolour: This value must be one of red, green.',
    );
  });

  it('needs a required parameter', async () => {
    expect(violatedPaths(await library.get('demanding'))).toEqual(['must']);
    expect(await library.list('demanding?must=1')).toEqual(ALL);
    expect((await library.documented('demanding')).must.required).toBe(true);
  });

  it("goes by a parameter's own constraints in place of its schema", async () => {
    expect(await library.list('checked?even=4')).toEqual(ALL);
    const { body } = await library.get('checked?even=11');
    expect(body['hydra:description']).toBe('even: Give an even number.\neven: Ten at most.');
  });

  it('refuses an undeclared key in strict mode', async () => {
    const known = 'pages[0]=90&writer[exists]=0&properties[]=title&properties[writer][]=name&page=1&debug=1';
    expect(await library.list(`strict?${known}`)).toEqual([WOOL]);
    const { status, body } = await library.get('strict?pagse=90');
    expect([status, body['hydra:description']]).toEqual([400, expect.stringMatching(/"pagse"; did you mean "page/)]);
    expect(await library.documented('strict')).not.toHaveProperty('debug');
  });
});
