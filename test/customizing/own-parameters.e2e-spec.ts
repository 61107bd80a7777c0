import type { Filter } from '#lib/api';
import { signInCustomer } from '../support/index.js';
import { Book, DUNE, EMMA, type Library, listAt, MESSIAH, startLibrary, WOOL } from './filters-library.js';

const YAML = `
Writer:
  operations:
    app_shop_writer_get: { security: "is_granted('ROLE_ADMIN')" }
Book:
  operations:
${listAt('by-length', 'queryParameters: { sort: { filter: order, property: pages } }')}
    bound_in: { kind: list, path: '/shop/bound-in/{binding}' }
`;

/** Lists only its spelling with brackets. */
const byWriters: Filter = {
  id: 'by_writers',
  parameters: [{ name: 'by[]', property: 'writer.lastName' }],
  apply(query) {
    const { row, sql } = query;
    const names = query.values('by');
    if (names.length === 0) return;
    query.where(sql.some(row, 'writer.lastName', (column) => `${column} = any(${sql.bind(names, 'text[]')})`));
  },
};

let library: Library;

beforeAll(async () => {
  library = await startLibrary(YAML, (api) => {
    api.resource(Book, { operations: { written: { method: 'GET', path: '/shop/written', filters: [byWriters] } } });
  });
});
afterAll(() => library.close());

it('leaves a declared "sort" to its own filter in JSON:API', async () => {
  const { body } = await library.get('by-length?sort=desc', { accept: 'application/vnd.api+json' });
  const titles = body.data.map(({ attributes }: { attributes: Book }) => attributes.title);
  expect(titles).toEqual([EMMA, DUNE, MESSIAH, WOOL]);
});

describe('a variable of the path that stands for an enum', () => {
  it('finds the rows that have its value, and none for a text outside the enum', async () => {
    expect(await library.list('bound-in/cloth')).toEqual([MESSIAH, WOOL]);
    expect(await library.list('bound-in/leather')).toEqual([]);
  });

  it("takes a format's suffix", async () => {
    const { status, body } = await library.get('bound-in/cloth.json', { accept: '*/*' });
    expect(status).toBe(200);
    expect(body).toMatchObject([{ title: MESSIAH }, { title: WOOL }]);
  });
});

it.each(['by[]', 'by[0]', 'by'])('refuses %s, which reads a resource that is closed to the caller', async (key) => {
  const customer = await signInCustomer(library.http);
  const { status, text } = await customer.get(`/api/v2/shop/written?${key}=Herbert`);
  expect(status).toBe(403);
  expect(text).toContain('reads a resource that you may not read');
});

it('does not start with a POST whose path names a field of the new row', async () => {
  const yaml = "Book: { operations: { bind: { method: POST, path: '/shop/bound-in/{binding}' } } }";
  await expect(startLibrary(yaml)).rejects.toThrow('can only name a parent, but "binding" is a field of the new row');
});
