import { ApiModels, Field, type OperationOptions, orderFilter, searchFilter } from '#lib/api';
import { compileQuery } from '../../libs/api/src/parameters/query-model.js';
import { signInAdmin, signInCustomer } from '../support/index.js';
import { Book, DUNE, EMMA, type Library, listAt, MESSIAH, startLibrary, WOOL, Writer } from './filters-library.js';

const ALL = [DUNE, MESSIAH, EMMA, WOOL];

const YAML = `
filters:
  book.search:
    type: search
    properties: { id: exact, ean: exact, binding: ~, title: partial, writer: exact, writer.name: ipartial }
Book:
  operations:
${listAt('named', 'filters: [book.search]')}
${listAt(
  'strategies',
  `filters: [
      { type: search, parameterName: start, properties: { title: start } },
      { type: search, parameterName: end, properties: { title: end } },
      { type: search, parameterName: word, properties: { title: word_start } },
      { type: search, parameterName: same, properties: { title: iexact } },
      { type: search, parameterName: cased, properties: { title: { strategy: partial, caseSensitive: true } } } ]`,
)}
${listAt('compared', 'filters: [{ type: date }, { type: boolean }, { type: numeric }, { type: range }, { type: exists }]')}
${listAt(
  'nulls',
  `filters: [
      { type: date, parameterName: early, properties: { publishedAt: include_null_before } },
      { type: date, parameterName: late, properties: { publishedAt: include_null_after } },
      { type: date, parameterName: any, properties: { publishedAt: include_null_before_and_after } },
      { type: order, parameterName: smallest, properties: { publishedAt: { nulls: nulls_smallest } } },
      { type: order, parameterName: largest, properties: { publishedAt: { nulls: nulls_largest } } },
      { type: order, parameterName: first, properties: { publishedAt: { nulls: nulls_always_first } } },
      { type: order, parameterName: last, properties: { publishedAt: { nulls: nulls_always_last } } } ]`,
)}
${listAt('sorted', 'filters: [{ type: order, properties: { pages: DESC, binding: ~, writer.name: ~, cost: ~ } }]')}
${listAt('by-shelf', 'filters: [{ type: exact, properties: [shelf], allowHidden: true }]')}
${listAt('grouped', 'filters: [{ type: group, whitelist: [detail, byline] }, { type: property }]')}
${listAt(
  'renamed',
  `filters: [
      { type: group, whitelist: [detail], parameterName: foobargroups, overrideDefaultGroups: true },
      { type: property, parameterName: foobar, whitelist: [title, shelf] } ]`,
)}
    app_shop_book_get: { filters: [{ type: property }] }
    app_admin_book_get_collection: { filters: [{ type: range, properties: [cost] }] }
Writer:
  fields:
    lastName: { name: surname, filters: [order] }
Product:
  operations:
    sylius_api_shop_product_get_collection: { filters: [{ type: search, parameterName: named, properties: { name: start } }] }
`;

Field({ filters: [{ type: 'search', strategy: 'start' }] })(Writer.prototype, 'name');

let library: Library;

beforeAll(async () => {
  library = await startLibrary(YAML, (api) => {
    api.resource(Writer, { filters: [{ type: 'exists' }, { type: 'partialSearch', properties: ['books.title'] }] });
    const filters = [searchFilter('cost', { cost: 'exact' }), orderFilter('order', ['cost', 'pages'])];
    api.resource(Book, { operations: { coded: { method: 'GET', path: '/shop/coded', filters } } });
  });
});
afterAll(() => library.close());

describe('declared filters', () => {
  it('filter nothing until they are enabled', async () => {
    expect(await library.list('books?title=Emma&order[title]=desc')).toEqual(ALL);
    expect(await library.searchable('books')).toEqual({});
    expect(await library.documented('books')).not.toHaveProperty('title');
  });

  it('are taken up by name, and cross relations', async () => {
    expect(await library.list('named?title=dun')).toEqual([DUNE, MESSIAH]);
    expect(await library.list('named?id[]=1&id[1]=3&binding=paper')).toEqual([DUNE, EMMA]);
    expect(await library.list('named?writer.name=RANK&ean=222')).toEqual([MESSIAH]);
    expect(await library.list('named?writer=/api/v2/shop/writers/1')).toEqual([DUNE, MESSIAH]);
    const searchable = await library.searchable('named');
    expect(searchable).toMatchObject({ id: 'id', 'id[]': 'id', title: 'title', 'writer.name': 'writer.name' });
    expect(Object.keys(await library.documented('named'))).toEqual(expect.arrayContaining(Object.keys(searchable)));
  });

  it('sit on a field or on the class, under the names that fields have in the API', async () => {
    expect(await library.list('writers?name=ja', 'name')).toEqual(['Jane']);
    expect(await library.list('writers?order[surname]=asc', 'name')).toEqual(['Jane', 'Frank']);
    expect(await library.list('writers?exists[books]=false', 'name')).toEqual(['Jane']);
    const names = ['name', 'order[surname]', 'exists[books]', 'books.title', 'books.title[]'];
    expect(Object.keys(await library.searchable('writers'))).toEqual(names);
    expect(Object.keys(await library.documented('writers'))).toEqual(expect.arrayContaining(names));
    expect(await library.documented('writers/{id}')).not.toHaveProperty('name');
  });

  it('cover every readable field of a fitting type when they name none', async () => {
    const documented = await library.documented('compared');
    expect(documented['pages'].schema).toEqual({ type: 'integer' });
    expect(documented['available'].schema).toEqual({ type: 'boolean' });
    const properties = new Set(Object.values(await library.searchable('compared')));
    expect([...properties].sort()).toEqual(['available', 'cost', 'id', 'pages', 'publishedAt', 'writer']);
  });

  it('join the built-in ones of a built-in list', async () => {
    expect(await library.list('products?named[name]=ket', 'code')).toEqual(['KETTLE']);
    expect(await library.list('products?translations.name=apr', 'code')).toEqual(['APRON']);
    expect(Object.keys(await library.documented('products'))).toContain('named[name]');
  });

  it.each([
    ['named?title=%25', [WOOL]],
    ['named?title=_', []],
    ['named?binding=leather', []],
    ['strategies?start[title]=dune', [DUNE, MESSIAH]],
    ['strategies?end[title]=une', [DUNE]],
    ['strategies?word[title]=mes', [MESSIAH]],
    ['strategies?word[title]=ess', []],
    ['strategies?same[title]=DUNE', [DUNE]],
    ['strategies?cased[title]=M', [MESSIAH]],
    ['compared?available=0', [MESSIAH]],
    ['compared?pages[]=90&pages[]=412', [DUNE, WOOL]],
    ['compared?pages[between]=256..412', [DUNE, MESSIAH]],
    ['compared?pages[gt]=256&pages[lte]=412', [DUNE]],
    ['compared?publishedAt[before]=1969-10-15', [DUNE, MESSIAH]],
    ['compared?publishedAt[strictly_after]=1969-10-15', [WOOL]],
    ['compared?exists[publishedAt]=false', [EMMA]],
    ['compared?exists[writer]', [DUNE, MESSIAH, EMMA]],
    ['compared?writer[exists]=0', [WOOL]],
    ['nulls?early[publishedAt][strictly_before]=1966-01-01', [DUNE, EMMA]],
    ['nulls?early[publishedAt][after]=2000-01-01', [WOOL]],
    ['nulls?late[publishedAt][after]=2000-01-01', [EMMA, WOOL]],
    ['nulls?late[publishedAt][before]=1966-01-01', [DUNE]],
    ['nulls?any[publishedAt][after]=1966-01-01&any[publishedAt][before]=1970-01-01', [MESSIAH, EMMA]],
    ['nulls?smallest[publishedAt]=asc', [EMMA, DUNE, MESSIAH, WOOL]],
    ['nulls?largest[publishedAt]=desc', [EMMA, WOOL, MESSIAH, DUNE]],
    ['nulls?first[publishedAt]=asc', [EMMA, DUNE, MESSIAH, WOOL]],
    ['nulls?last[publishedAt]=DESC', [WOOL, MESSIAH, DUNE, EMMA]],
    ['sorted?order[pages]=', [EMMA, DUNE, MESSIAH, WOOL]],
    ['sorted?order[binding]=desc&order[pages]=asc', [WOOL, MESSIAH, DUNE, EMMA]],
  ])('answer %s', async (path, titles) => {
    expect(await library.list(path)).toEqual(titles);
  });

  it.each([
    'compared?available=maybe&pages=many&pages[gt]=99999999999999999999&pages[between]=1..2..3',
    'compared?publishedAt[after]=2026-02-30&exists[writer]=perhaps&pages[like]=9',
    'named?id=x&writer=nobody&title=&__proto__=1',
    'sorted?order[pages]=desc,cost&order[binding]=',
  ])('ignore the unusable values of %s', async (path) => {
    expect(await library.list(path)).toEqual(ALL);
  });

  it('keep a list at one statement', async () => {
    const path = 'named?title=dun&writer.name=fr&writer=1';
    await library.list(path);
    expect(await library.countStatements(() => library.list(path))).toBe(1);
  });
});

describe('what a filter may read', () => {
  it('is no field that a rule keeps from the caller', async () => {
    const customer = await signInCustomer(library.http);
    for (const path of ['compared?cost[gt]=6', 'sorted?order[cost]=asc', 'coded?cost[]=5', 'coded?order[cost]=asc']) {
      expect([path, (await library.get(path)).status]).toEqual([path, 401]);
      expect([path, (await customer.get(`/api/v2/shop/${path}`)).status]).toEqual([path, 403]);
    }
    expect(await library.list('coded?order[pages]=asc')).toEqual([WOOL, MESSIAH, DUNE, EMMA]);
    const admin = await signInAdmin(library.http);
    expect((await admin.get('/api/v2/admin/books?cost[gt]=6')).body['hydra:totalItems']).toBe(2);
  });

  it('is no related row that the caller may not see', async () => {
    expect(await library.list('named?writer.name=zed')).toEqual([]);
    expect(await library.list('sorted?order[writer.name]=desc')).toEqual([EMMA, WOOL, DUNE, MESSIAH]);
    expect(await library.list('writers?books.title=dune', 'name')).toEqual(['Frank']);
    expect(await library.list('writers?books.title=messiah', 'name')).toEqual([]);
  });

  it('is a field outside the groups only where its declaration allows that', async () => {
    expect(await library.list('by-shelf?shelf=B')).toEqual([EMMA]);
  });
});

describe('group and property filters', () => {
  const first = async (path: string) => (await library.get(path)).body['hydra:member'][0];
  const identity = { '@id': '/api/v2/shop/books/1', '@type': 'Book' };

  it('add a whitelisted group and ignore any other', async () => {
    const book = await first('grouped?groups[]=detail&groups[]=internal');
    expect(book).toMatchObject({ title: DUNE, shelf: 'A' });
    expect(book).not.toHaveProperty('note');
    expect(await first('grouped?groups=detail')).not.toHaveProperty('shelf');
    expect((await library.documented('grouped'))['groups[]']).toMatchObject({
      description: expect.stringContaining('`detail` (`shelf`)'),
      schema: { items: { enum: ['detail', 'byline'] } },
    });
  });

  it('trim lists, items and embedded objects, and never widen them', async () => {
    expect(await first('grouped?groups[]=byline&properties[]=title&properties[writer][]=name')).toEqual({
      ...identity,
      title: DUNE,
      writer: { '@id': '/api/v2/shop/writers/1', '@type': 'Writer', name: 'Frank' },
    });
    expect(await first('grouped?properties[]=note&properties[]=cost&properties[]=nothing')).toEqual(identity);
    const { body } = await library.get('books/1?properties[0]=ean');
    expect(body).toEqual({ '@context': '/api/v2/contexts/Book', ...identity, ean: '111' });
    expect(Object.keys(await library.documented('books/{id}'))).toContain('properties[]');
  });

  it('can be renamed, replace the groups and limit the properties', async () => {
    expect(await first('renamed?foobargroups[]=detail')).toEqual({ ...identity, shelf: 'A' });
    expect(await first('renamed?foobar[]=title&foobar[]=ean')).toEqual({ ...identity, title: DUNE });
    expect(await first('renamed?foobar[]=ean')).toEqual(identity);
    expect(await first('renamed?properties[]=title&groups[]=detail')).toEqual(await first('books'));
    expect(Object.keys(await library.searchable('renamed'))).toEqual(['foobargroups[]', 'foobar[]']);
    const names = Object.keys(await library.documented('renamed'));
    expect(names.filter((name) => name.endsWith('[]'))).toEqual(['foobargroups[]', 'foobar[]']);
  });
});

describe('a mistake in a declaration', () => {
  it('stops the start, with file and line', async () => {
    const yaml = `filters:\n  book.search:\n    type: search\n    properties:\n      - title\n      - writer.nam
Book:\n  defaults: { list: { filters: [book.search] } }`;
    await expect(startLibrary(yaml)).rejects.toThrow(/shop\.yaml:6: .*"writer\.nam".*did you mean "name"/);
  });

  it('is a filter on what only an item behind a required parameter shows', async () => {
    const yaml = `Writer:
  operations: { app_shop_writer_get: { headerParameters: { X-Key: { required: true } } } }
Book:
  operations: { app_shop_book_get_collection: { filters: [{ type: search, properties: [writer.name] }] } }`;
    await expect(startLibrary(yaml)).rejects.toThrow('"writer.name": no response shows it');
  });

  it.each<[OperationOptions, string]>([
    [{ filters: ['book.serch'] }, 'did you mean "book.search"'],
    [{ filters: [{ type: 'serach' }] }, 'did you mean "search"'],
    [{ filters: [{ type: 'date', properties: ['title'] }] }, 'does not fit the type string'],
    [{ filters: [{ type: 'boolean', properties: ['thick'] }] }, 'computed in code'],
    [{ filters: [{ type: 'search', properties: ['note'] }] }, 'no response shows it'],
    [{ filters: [{ type: 'boolean', properties: ['writer.anonymous'] }] }, 'no response shows it'],
    [{ filters: [{ type: 'search', properties: { title: 'partal' as never } }] }, 'did you mean "partial"'],
    [{ filters: [{ type: 'date', nulls: 'nulls_largest' }] }, 'unknown nulls'],
    [{ filters: [{ type: 'range', strategy: 'partial' }] }, 'no option of the filter range'],
    [{ filters: [{ type: 'group' }] }, 'needs a whitelist'],
    [{ filters: [{ type: 'group', whitelist: ['detial'] }] }, 'did you mean "detail"'],
    [{ filters: [{ type: 'property', whitelist: ['titel'] }] }, 'did you mean "title"'],
    [{ queryParameters: { titel: { filter: 'exact' } } }, 'did you mean "title"'],
    [{ queryParameters: { q: { filter: 'exact', properties: ['title'] } } }, 'needs :property'],
    [{ queryParameters: { n: { schema: { minimun: 1 } } } }, 'unknown keyword: "minimun"'],
    [{ queryParameters: { n: { schema: { minimum: 1, default: 0 } } } }, 'refuses its own "default"'],
    [{ queryParameters: { n: { security: 'object.pages > 1' } } }, 'before any object is read'],
    [{ queryParameters: { n: { provider: 'nobody' } } }, '"nobody"'],
  ])('is found in %j', (own, message) => {
    const models = library.app.get(ApiModels);
    const list = models.operations.find(({ name }) => name === 'app_shop_book_get_collection')!;
    expect(() => compileQuery(list, { ...list.querySources, own }, models)).toThrow(message);
  });
});
