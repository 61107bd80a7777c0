import { loadSettings } from '#lib/settings';
import { checkOut, fillCart, shop as smallShop, signInAdmin, startApp, type TestApp } from './support/index.js';
import { picture, postForm } from './support/walk/forms.js';

const refusal = (status: number, reason: string) => ({
  status,
  body: { 'hydra:description': expect.stringContaining(reason) },
});

it('has these limits unless told otherwise', () => {
  const MB = 1024 * 1024;
  expect(loadSettings({}).limits).toMatchObject({
    unitsPerLine: 1_000_000,
    linesPerCart: 2000,
    bodyBytes: MB,
    nesting: 32,
    imageBytes: 10 * MB,
    importBytes: 200 * MB,
    includeDepth: 3,
    pageSize: 500,
    inlineUnits: 1000,
  });
});

describe('a shop with low limits', () => {
  let shop: TestApp;
  let admin: TestApp['http'];

  beforeAll(async () => {
    shop = await startApp({
      env: {
        CARTWRIGHT_MAX_UNITS_PER_LINE: '50',
        CARTWRIGHT_MAX_LINES_PER_CART: '2',
        CARTWRIGHT_MAX_BODY_SIZE: '1kB',
        CARTWRIGHT_MAX_NESTING: '4',
        CARTWRIGHT_MAX_IMAGE_SIZE: '4kB',
        CARTWRIGHT_MAX_INCLUDE_DEPTH: '1',
        CARTWRIGHT_MAX_PAGE_SIZE: '2',
        CARTWRIGHT_MAX_INLINE_UNITS: '3',
      },
    });
    await shop.load(smallShop);
    admin = await signInAdmin(shop.http);
  });
  afterAll(() => shop.close());

  it('takes 50 units on a line, and no more by adding or by changing', async () => {
    const cart = await fillCart(shop.http, { KETTLE: 50 });
    const [items, tooMany] = [`${cart['@id']}/items`, refusal(422, 'at most 50 units')];
    expect(await shop.http.post(items, { productVariant: 'KETTLE', quantity: 1 })).toMatchObject(tooMany);
    expect(await shop.http.patch(`${items}/${cart.items[0].id}`, { quantity: 51 })).toMatchObject(tooMany);
    expect((await shop.http.get(cart['@id'])).body.items[0].quantity).toBe(50);
  });

  it('takes two lines in a cart, and then only more of those', async () => {
    const cart = await fillCart(shop.http, { KETTLE: 1, RECIPES: 1 });
    const add = (productVariant: string) => shop.http.post(`${cart['@id']}/items`, { productVariant, quantity: 1 });
    expect(await add('APRON_SMALL')).toMatchObject(refusal(422, 'at most 2 lines'));
    expect((await add('KETTLE')).status).toBe(201);
  });

  it('takes a body of 1,024 bytes, and not one more', async () => {
    const pickUp = (bytes: number) => shop.http.post('/api/v2/shop/orders', '{}'.padEnd(bytes));
    expect((await pickUp(1024)).status).toBe(201);
    expect(await pickUp(1025)).toMatchObject(refusal(413, '1024 bytes'));
  });

  it('counts the bytes of a body that does not state its length', async () => {
    const response = await fetch(`${await shop.listen()}/api/v2/shop/orders`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: new Blob(['{}'.padEnd(1025)]).stream(),
      duplex: 'half',
    });
    expect({ status: response.status, body: await response.json() }).toMatchObject(refusal(413, '1024 bytes'));
  });

  it('takes four levels in a body, even under a key that it ignores, and not five', async () => {
    expect((await shop.http.post('/api/v2/shop/orders', { a: [{ b: [] }] })).status).toBe(201);
    expect(await shop.http.post('/api/v2/shop/orders', { a: [{ b: [{}] }] })).toMatchObject(refusal(400, '4 levels'));
  });

  it('takes an image of 4,096 bytes, which a JSON body could not have, and not one more', async () => {
    const image = await picture();
    const upload = (bytes: number) =>
      postForm(admin, '/api/v2/admin/products/KETTLE/images', { file: Buffer.concat([image], bytes) });
    expect((await upload(4096)).status).toBe(201);
    expect(await upload(4097)).toMatchObject(refusal(422, '4096 bytes'));
  });

  it('includes one level of relations, and not two', async () => {
    const read = (include: string) => shop.http.get(`/api/v2/shop/products/APRON?include=${include}`);
    expect((await read('defaultVariant')).body.defaultVariant.code).toBe('APRON_SMALL');
    expect(await read('defaultVariant.optionValues')).toMatchObject(refusal(400, 'at most 1 level'));
  });

  it.each(['', '?itemsPerPage=3', `?itemsPerPage=${'9'.repeat(20)}`])(
    'sends two rows a page for "%s"',
    async (query) => {
      const { body } = await shop.http.get(`/api/v2/shop/products${query}`);
      expect(body['hydra:member']).toHaveLength(2);
      expect((await shop.http.get(body['hydra:view']['hydra:next'])).body['hydra:member']).toHaveLength(1);
    },
  );

  it('lists three units inline, and links to all of them only when there are more', async () => {
    const order = await checkOut(shop.http, { KETTLE: 3, RECIPES: 4 });
    const read = async (line: number) => (await admin.get(`/api/v2/admin/order-items/${order.items[line].id}`)).body;
    const [whole, cut] = [await read(0), await read(1)];
    expect([whole.units.length, whole.moreUnits]).toEqual([3, undefined]);
    expect(cut.units).toHaveLength(3);
    expect((await admin.get(cut.moreUnits)).body['hydra:totalItems']).toBe(4);
  });
});
