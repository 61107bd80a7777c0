import { DUNE, EMMA, type Library, listAt, MESSIAH, startLibrary, WOOL } from './filters-library.js';

const YAML = `
defaults:
  pagination: { pageParameter: _page, itemsPerPageParameter: _size }
Writer:
  filters: [{ type: order }]
  defaults: { order: { lastName: ASC } }
Book:
  defaults:
    pagination: { itemsPerPage: 2, maximumItemsPerPage: 3 }
  operations:
${listAt('fixed', 'pagination: { itemsPerPage: 1, clientItemsPerPage: false }')}
${listAt('optional', 'pagination: { clientEnabled: true, clientPartial: true }')}
${listAt('whole', 'pagination: { enabled: false, clientEnabled: true, enabledParameter: paged }')}
${listAt('partial', 'pagination: { partial: true }')}
${listAt('feed', 'pagination: { cursor: { field: id, direction: DESC } }, filters: [{ type: order }, { type: boolean }]')}
${listAt('by-ean', 'pagination: { cursor: { field: ean } }')}
`;

let library: Library;

beforeAll(async () => {
  library = await startLibrary(YAML);
});
afterAll(() => library.close());

/** A page's titles, and its links below the shop's prefix. */
async function page(path: string) {
  const { body } = await library.get(path);
  const link = (name: string): string =>
    body['hydra:view']?.[`hydra:${name}`]?.replace('/api/v2/shop/', '').replace(/%5B|%5D/g, decodeURIComponent);
  return {
    titles: body['hydra:member'].map(({ title }: { title: string }) => title),
    total: body['hydra:totalItems'],
    ...{ first: link('first'), last: link('last'), previous: link('previous'), next: link('next') },
  };
}

async function requiredOf(path: string): Promise<string[]> {
  const { operation } = await library.operationAt(path);
  return operation.responses[200].content['application/ld+json'].schema.required;
}

it('sorts by the default order until the client sorts', async () => {
  expect(await library.list('writers', 'lastName')).toEqual(['Austen', 'Herbert']);
  expect(await library.list('writers?order[name]=asc', 'lastName')).toEqual(['Herbert', 'Austen']);
  expect((await library.documented('writers'))['order[name]'].schema.enum).toEqual(['asc', 'desc']);
});

describe('settings of pagination', () => {
  it('add up from the defaults, the resource and the operation', async () => {
    expect(await page('books?_page=2')).toEqual({
      titles: [EMMA, WOOL],
      total: 4,
      ...{ first: 'books?_page=1', last: 'books?_page=2', previous: 'books?_page=1' },
    });
    expect(await library.list('books?page=2&itemsPerPage=1')).toEqual([DUNE, MESSIAH]);
    expect(await library.list('books?_size=100')).toEqual([DUNE, MESSIAH, EMMA]);
    expect((await library.get('books?_page=0')).body['hydra:description']).toContain('"_page"');
    const documented = await library.documented('books');
    expect(documented._size).toMatchObject({ description: 'More than 3 counts as 3.', schema: { default: 2 } });
    expect(Object.keys(documented).filter((name) => /page|size/i.test(name))).toEqual(['_page', '_size']);
  });

  it('reach the built-in lists, and leave those without pages whole', async () => {
    expect(await library.list('products?order[code]=asc&_size=1&_page=2', 'code')).toEqual(['KETTLE']);
    expect(await library.list('search?order[price]=asc&_size=1&_page=2', 'code')).toEqual(['APRON']);
    expect(await library.documented('products')).toHaveProperty('_page');
    expect(await library.documented('channels')).not.toHaveProperty('_page');
  });

  it('ignore what the client is not allowed to choose', async () => {
    expect(await page('fixed?_size=3&pagination=false&partial=true')).toMatchObject({ titles: [DUNE], total: 4 });
    expect(Object.keys(await library.documented('fixed')).join()).not.toMatch(/_size|pagination|partial/);
  });

  it('let the client turn pages off or on', async () => {
    expect(await library.list('optional?pagination=false')).toHaveLength(4);
    expect(await library.list('whole')).toHaveLength(4);
    expect(await page('whole?paged=true')).toMatchObject({ titles: [DUNE, MESSIAH], next: 'whole?paged=true&_page=2' });
    expect((await library.documented('whole')).paged.schema).toEqual({ type: 'boolean', default: false });
  });
});

describe('partial pagination', () => {
  it('counts nothing, and leads on while a page is full', async () => {
    expect(await page('partial')).toEqual({ titles: [DUNE, MESSIAH], next: 'partial?_page=2' });
    expect(await page('partial?_size=3&_page=2')).toEqual({ titles: [WOOL], previous: 'partial?_size=3&_page=1' });
    const statements = await library.statementsOf(() => page('partial'));
    expect(statements).toEqual([expect.not.stringContaining('count(')]);
    expect(await requiredOf('partial')).not.toContain('hydra:totalItems');
    expect(await requiredOf('books')).toContain('hydra:totalItems');
  });

  it("can be the client's choice", async () => {
    expect([(await page('optional')).total, (await page('optional?partial=1')).total]).toEqual([4, undefined]);
    expect(await library.documented('optional')).toHaveProperty('partial');
  });
});

describe('cursor pagination', () => {
  it('leads on from the last row and back from the first', async () => {
    expect(await page('feed')).toEqual({ titles: [WOOL, EMMA], previous: 'feed?id[gt]=4', next: 'feed?id[lt]=3' });
    expect(await page('feed?id[lt]=2')).toEqual({ titles: [DUNE], previous: 'feed?id[gt]=1' });
    expect(Object.keys(await library.documented('feed'))).toEqual(expect.arrayContaining(['id[lt]', 'order[id]']));
    expect(await requiredOf('feed')).not.toContain('hydra:totalItems');
  });

  it('goes back by one page, not to the start', async () => {
    expect(await page('feed?id[gt]=1')).toEqual({
      titles: [EMMA, MESSIAH],
      previous: 'feed?id[gt]=3',
      next: 'feed?id[lt]=2',
    });
  });

  it('swaps its links when ascending, and keeps filters', async () => {
    expect(await page('feed?order[id]=asc&available=1')).toMatchObject({
      titles: [DUNE, EMMA],
      next: 'feed?order[id]=asc&available=1&id[gt]=3',
    });
    expect(await page('by-ean?ean[gt]=111')).toMatchObject({ titles: [MESSIAH, WOOL], next: 'by-ean?ean[gt]=444' });
  });

  it('has numbered pages under any other order', async () => {
    expect(await page('feed?order[pages]=asc')).toEqual({
      titles: [WOOL, MESSIAH],
      next: 'feed?order[pages]=asc&_page=2',
    });
  });

  it('needs a unique field', async () => {
    const yaml = 'Book:\n  defaults:\n    pagination:\n      cursor: { field: pages }';
    await expect(startLibrary(yaml)).rejects.toThrow(/shop\.yaml:4: .*"pages" cannot be a cursor/);
  });
});
