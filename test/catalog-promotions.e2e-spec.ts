import { setTimeout as sleep } from 'node:timers/promises';
import { violatedPaths } from './support/answers.js';
import {
  type Answer,
  fillCart,
  type HttpClient,
  shopWith,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from './support/index.js';
import { adminIri } from './support/paths.js';

let shop: TestApp;
let admin: HttpClient;

beforeAll(async () => {
  shop = await startApp();
  await shop.load(shopWith({ Taxon: { books: { code: 'BOOKS' } }, Product: { screw: { code: 'SCREW' } } }));
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const SALE = adminIri('catalog-promotions/SALE');

/** A quarter off everything under MENU, which holds the kettle at 40.00 and the aprons. */
const create = (fields: object = {}) =>
  admin.post(adminIri('catalog-promotions'), {
    code: 'SALE',
    name: 'Sale',
    channels: [adminIri('channels/WEB')],
    scopes: [{ type: 'for_taxons', configuration: { taxons: ['MENU'] } }],
    actions: [{ type: 'percentage_discount', configuration: { amount: 0.25 } }],
    ...fields,
  });

async function settled(request: Promise<Answer>) {
  const body = await succeeded(request);
  await shop.jobs.drain();
  return body;
}

const variant = (code: string) => succeeded(shop.http.get(`/api/v2/shop/product-variants/${code}`));
const priceOf = async (code: string) => (await variant(code)).price;
const state = async () => (await admin.get(SALE)).body.state;

function setPrice(code: string, fields: object) {
  const url = adminIri(`product-variants/${code}`);
  return admin.put(url, { channelPricings: { WEB: { '@id': `${url}/channel-pricings/WEB`, ...fields } } });
}

afterEach(async () => {
  await shop.jobs.drain();
  for (const { '@id': url } of (await admin.get(adminIri('catalog-promotions'))).body['hydra:member']) {
    await settled(admin.delete(url));
  }
});

describe('a catalog promotion', () => {
  it('is processing until its job has reduced the prices in its scope', async () => {
    expect((await create()).body.state).toBe('processing');
    await shop.jobs.drain();

    expect(await state()).toBe('active');
    expect(await variant('KETTLE')).toMatchObject({
      price: 3000,
      originalPrice: 4000,
      lowestPriceBeforeDiscount: 4000,
    });
    expect(await priceOf('RECIPES')).toBe(900);
    expect((await fillCart(shop.http, { KETTLE: 1 })).items[0]).toMatchObject({
      unitPrice: 3000,
      originalUnitPrice: 4000,
    });
  });

  it('can be neither changed nor deleted while it is processing', async () => {
    await succeeded(create());
    expect(violatedPaths(await admin.put(SALE, { name: 'Other' }))).toEqual(['state']);
    expect((await admin.delete(SALE)).status).toBe(400);
  });

  it('gives the prices back when it is disabled', async () => {
    await settled(create());
    await settled(admin.put(SALE, { enabled: false }));
    expect([await state(), await priceOf('KETTLE')]).toEqual(['inactive', 4000]);
    expect((await shop.http.get('/api/v2/shop/catalog-promotions/SALE')).status).toBe(404);
  });

  it('gives the prices back before it is deleted', async () => {
    await settled(create());
    expect((await admin.delete(SALE)).status).toBe(202);
    await shop.jobs.drain();
    expect([(await admin.get(SALE)).status, await priceOf('KETTLE')]).toEqual([404, 4000]);
  });

  it('stacks by priority, unless one is exclusive', async () => {
    await settled(create());
    const actions = [{ type: 'fixed_discount', configuration: { WEB: { amount: 400 } } }];
    await settled(create({ code: 'EXTRA', priority: 1, actions }));
    expect(await priceOf('KETTLE')).toBe(2700);
    await settled(admin.put(SALE, { exclusive: true }));
    expect(await priceOf('KETTLE')).toBe(3000);
  });

  it('changes no price before its start', async () => {
    await settled(create({ startDate: '2099-01-01' }));
    expect([await state(), await priceOf('KETTLE')]).toEqual(['inactive', 4000]);
  });

  it.each([
    ['startDate', 'active', 3000],
    ['endDate', 'inactive', 4000],
  ])('when its %s arrives, becomes %s by itself', async (boundary, expected, price) => {
    const soon = (Math.ceil(Date.now() / 1000) + 1) * 1000;
    await settled(create({ [boundary]: new Date(soon).toISOString() }));
    await sleep(Math.max(0, soon - Date.now()) + 50);
    await shop.jobs.drain();
    expect([await state(), await priceOf('KETTLE')]).toEqual([expected, price]);
  });

  it.each([
    [{ scopes: [{ type: 'for_brands', configuration: {} }] }, 'scopes[0].type'],
    [{ scopes: [{ type: 'for_products', configuration: { products: [] } }] }, 'scopes[0].configuration[products]'],
    [
      { scopes: [{ type: 'for_variants', configuration: { variants: ['NONE'] } }] },
      'scopes[0].configuration[variants][0]',
    ],
    [{ actions: [{ type: 'percentage_discount', configuration: { amount: 25 } }] }, 'actions[0].configuration[amount]'],
    [{ actions: [{ type: 'fixed_discount', configuration: {} }] }, 'actions[0].configuration[WEB]'],
    [{ startDate: '2030-01-01', endDate: '2030-01-01' }, 'endDate'],
  ])('is refused with %j', async (fields, path) => {
    expect(violatedPaths(await create(fields))).toEqual([path]);
  });
});

describe('during a sale', () => {
  beforeEach(() => settled(create()));

  it('reduces a new price, and restores that one afterwards', async () => {
    await settled(setPrice('APRON_SMALL', { price: 2000 }));
    expect(await variant('APRON_SMALL')).toMatchObject({ price: 1500, originalPrice: 2000 });
    await settled(admin.delete(SALE));
    expect(await priceOf('APRON_SMALL')).toBe(2000);
  });

  it('does not reduce twice when a variant is saved as it was read', async () => {
    const url = adminIri('product-variants/KETTLE');
    const { channelPricings } = await succeeded(admin.get(url));
    await settled(admin.put(url, { channelPricings }));
    expect(await variant('KETTLE')).toMatchObject({ price: 3000, originalPrice: 4000 });
  });

  it('reduces a variant that is added', async () => {
    const steel = { code: 'STEEL', product: adminIri('products/KETTLE'), channelPricings: { WEB: { price: 1999 } } };
    await settled(admin.post(adminIri('product-variants'), steel));
    expect(await variant('STEEL')).toMatchObject({ price: 1499, originalPrice: 1999 });
  });

  it('stops at a new minimum price', async () => {
    await settled(setPrice('APRON_LARGE', { minimumPrice: 1700 }));
    expect(await priceOf('APRON_LARGE')).toBe(1700);
  });

  it('follows a product into and out of its taxons, and a taxon to a new parent', async () => {
    const link = (taxon: string) =>
      settled(
        admin.post(adminIri('product-taxons'), { product: adminIri('products/RECIPES'), taxon: adminIri(taxon) }),
      );
    const inKitchen = await link('taxons/KITCHEN');
    expect(await priceOf('RECIPES')).toBe(675);
    await settled(admin.delete(inKitchen['@id']));
    await link('taxons/BOOKS');
    expect(await priceOf('RECIPES')).toBe(900);
    await settled(admin.put(adminIri('taxons/BOOKS'), { parent: adminIri('taxons/MENU') }));
    expect(await priceOf('RECIPES')).toBe(675);
  });
});

it('reprices a large catalogue in batches, without a statement for each variant', async () => {
  await shop.database.query(`
    with variant as (
      insert into product_variant (code, product_id, position)
      select 'SCREW_' || n, (select id from product where code = 'SCREW'), n from generate_series(1, 1200) n returning id)
    insert into channel_pricing (product_variant_id, channel_code, price) select id, 'WEB', 100 from variant`);
  await succeeded(create({ scopes: [{ type: 'for_products', configuration: { products: ['SCREW'] } }] }));

  expect(await shop.countStatements(() => shop.jobs.drain())).toBeLessThan(60);
  expect(await shop.database.query('select from channel_pricing where price = 75')).toHaveLength(1200);
});
