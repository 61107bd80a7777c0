import { type HttpClient, shop as fixtures, signInAdmin, startApp, succeeded, type TestApp } from './support/index.js';
import { until } from './support/until.js';
import { postForm } from './support/walk/forms.js';

const IMPORTS = '/api/v2/admin/imports';

let shop: TestApp;
let admin: HttpClient;
beforeAll(async () => {
  shop = await startApp({ env: { CARTWRIGHT_MAX_IMPORT_SIZE: '3000000' } });
  await shop.load(fixtures);
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const csv = (...rows: string[]) => Buffer.from(`Handle,Title,Variant Price\n${rows.join('\n')}\n`);
const upload = (file: Buffer, fields = {}) => succeeded(postForm(admin, IMPORTS, { file, ...fields }));
const confirm = (created: { '@id': string }) => admin.post(`${created['@id']}/confirm`, {});
const exists = async (code: string) => (await admin.get(`/api/v2/admin/products/${code}`)).status === 200;
const chunks = async () => (await shop.database.query('select from import_chunk')).length;

async function outcome(created: { '@id': string }) {
  await shop.jobs.drain();
  return succeeded(admin.get(created['@id']));
}

describe('an uploaded catalogue', () => {
  it('is imported by a job, which then lets go of the file', async () => {
    const created = await upload(csv('mug,Mug,12.50', `${' '.repeat(1_100_000)}pen,Pen,2`));
    expect(created).toMatchObject({ '@type': 'Import', state: 'queued', variantsTotal: null, summary: null });
    expect(await chunks()).toBe(2);
    expect(await outcome(created)).toMatchObject({
      state: 'completed',
      variantsDone: 2,
      variantsTotal: 2,
      summary: { products: { created: 2 }, priceSum: 1450 },
      errors: [],
    });
    expect([await exists('pen'), await chunks()]).toEqual([true, 0]);
  });

  it('can be previewed, and then confirmed once', async () => {
    const created = await upload(csv('cup,Cup,3'), { dryRun: true });
    expect((await confirm(created)).status).toBe(422);
    expect(await outcome(created)).toMatchObject({ state: 'previewed', summary: { products: { created: 1 } } });
    expect(await exists('cup')).toBe(false);

    const answers = await Promise.all([confirm(created), confirm(created)]);
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 422]);
    expect(await outcome(created)).toMatchObject({ state: 'completed', dryRun: false, summary: { dryRun: false } });
    expect(await exists('cup')).toBe(true);
  });

  it('fails as a whole, with the row, column and cause of each mistake', async () => {
    expect(await outcome(await upload(csv('jug,Jug,3', 'pot,Pot,free', ',Pan,1')))).toMatchObject({
      state: 'failed',
      errors: [
        { row: 3, column: 'Variant Price', cause: '"free" is not a number.' },
        { row: 4, column: 'Handle' },
      ],
    });
    expect([await exists('jug'), await chunks()]).toEqual([false, 0]);
  });

  it.each([
    [1, 'completed'],
    [3, 'failed'],
  ])('that was running when its process died for the %i. time ends %s', async (attempts, state) => {
    const created = await upload(csv(`try${attempts},Try,1`));
    const died = `update catalogue_import set state = 'running', attempts = $2 where id = $1`;
    await shop.database.query(died, [created.id, attempts]);
    expect(await outcome(created)).toMatchObject({ state });
    expect(await exists(`try${attempts}`)).toBe(state === 'completed');
  });

  it('stores nothing if it is deleted while it runs', async () => {
    const created = await upload(csv('vase,Vase,3'));
    let drained: Promise<void> | undefined;
    await shop.database.transaction(async (tx) => {
      await tx.query('lock product_variant');
      drained = shop.jobs.drain();
      await until(async () => (await admin.get(created['@id'])).body.variantsTotal !== null);
      expect((await admin.delete(created['@id'])).status).toBe(204);
    });
    await drained;
    expect([await exists('vase'), await chunks()]).toEqual([false, 0]);
  });

  it('expires a day after its preview', async () => {
    const created = await outcome(await upload(csv('bowl,Bowl,3'), { dryRun: true }));
    await shop.database.query(`update catalogue_import set finished_at = now() - interval '25 hours'`);
    await shop.jobs.enqueue(shop.database, 'imports.expire');
    expect([(await outcome(created)).state, await chunks()]).toEqual(['expired', 0]);
  });

  it.each([
    ['file', Buffer.alloc(0)],
    ['file', Buffer.alloc(3_000_001)],
    ['dryRun', 'perhaps'],
    ['dry_run', 'true'],
    ['channelCode', 'NONE'],
    ['taxCategoryCode', 'NONE'],
    ['encoding', 'none'],
  ])('is refused at once for a bad %s', async (propertyPath, value) => {
    expect(await postForm(admin, IMPORTS, { file: csv('a,A,1'), [propertyPath]: value })).toMatchObject({
      status: 422,
      body: { violations: [{ propertyPath }] },
    });
  });
});
