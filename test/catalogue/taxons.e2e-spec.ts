import fc from 'fast-check';
import { succeeded } from '../support/index.js';
import { ADMIN_API } from '../support/paths.js';
import { type Catalogue, inEnglish, openCatalogue, outcome, reason } from './catalogue.js';

let shop: Catalogue;
const iri = (code: string) => `${ADMIN_API}/taxons/${code}`;
const read = (code: string) => succeeded(shop.admin.get(iri(code)));
const add = (code: string, parent?: string) =>
  succeeded(
    shop.admin.post(`${ADMIN_API}/taxons`, { code, parent: parent && iri(parent), ...inEnglish({ name: code }) }),
  );
const move = (code: string, parent: string | null, position?: number) =>
  shop.admin.put(iri(code), { parent: parent && iri(parent), position });

beforeEach(async () => {
  shop = await openCatalogue();
  await add('POTS', 'KITCHEN');
  await add('PANS', 'KITCHEN');
  await add('WOKS', 'PANS');
});
afterEach(() => shop.close());

it("starts a slug with the parent's", async () => {
  expect((await read('WOKS')).translations.en_US.slug).toBe('kitchen/pans/woks');
});

it('puts a moved taxon last, or where it is told, and both parents show it', async () => {
  await succeeded(move('WOKS', 'KITCHEN'));
  expect((await read('KITCHEN')).children).toEqual(['POTS', 'PANS', 'WOKS'].map(iri));
  expect((await read('PANS')).children).toEqual([]);
  await succeeded(move('PANS', 'MENU', 0));
  expect((await read('MENU')).children).toEqual(['PANS', 'KITCHEN'].map(iri));
  expect((await read('WOKS')).position).toBe(1);
});

it('refuses to move a taxon below itself', async () => {
  for (const parent of ['KITCHEN', 'PANS', 'WOKS'])
    expect(outcome(await move('KITCHEN', parent))).toEqual([422, 'parent']);
});

it('lets only one of two opposite moves through', async () => {
  const answers = await Promise.all([move('POTS', 'WOKS'), move('PANS', 'POTS')]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
});

it('stays a tree with gapless positions under any moves at once', async () => {
  const code = fc.constantFrom('MENU', 'KITCHEN', 'POTS', 'PANS', 'WOKS');
  const anyMove = fc.tuple(code, fc.option(code), fc.option(fc.integer({ min: -1, max: 6 }), { nil: undefined }));
  const property = fc.asyncProperty(fc.array(anyMove, { minLength: 4, maxLength: 8 }), async (moves) => {
    for (const { status } of await Promise.all(moves.map((each) => move(...each))))
      expect([200, 422]).toContain(status);
    const taxons: { '@id': string; parent: string | null; position: number }[] = (
      await succeeded(shop.admin.get(`${ADMIN_API}/taxons`))
    )['hydra:member'];
    const countBelow = (parent: string | null): number => {
      const children = taxons.filter((taxon) => taxon.parent === parent);
      expect(children.map(({ position }) => position).sort()).toEqual(children.map((_, index) => index));
      return children.reduce((count, child) => count + 1 + countBelow(child['@id']), 0);
    };
    expect(countBelow(null)).toBe(5);
  });
  await fc.assert(property, { seed: 1, numRuns: 15, endOnFailure: true });
});

it('deletes a taxon with all below it, and keeps their products', async () => {
  expect((await shop.admin.delete(iri('KITCHEN'))).status).toBe(204);
  expect((await shop.admin.get(iri('WOKS'))).status).toBe(404);
  expect((await shop.admin.get(`${ADMIN_API}/products/KETTLE`)).body).toMatchObject({
    mainTaxon: null,
    productTaxons: [],
  });
});

it("refuses to delete a channel's menu, or a taxon above it", async () => {
  await add('ALL');
  await succeeded(move('MENU', 'ALL'));
  for (const code of ['MENU', 'ALL']) {
    const answer = await shop.admin.delete(iri(code));
    expect([answer.status, reason(answer)]).toEqual([409, expect.stringContaining('"WEB"')]);
  }
});
