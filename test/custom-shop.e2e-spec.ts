import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { schemaChanges } from '#lib/platform';
import { shop as customShop } from '../examples/custom-shop/src/shop.js';
import {
  checkOut,
  fillCart,
  type HttpClient,
  shop,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from './support/index.js';
import { ADMIN_API, SHOP } from './support/paths.js';

const example = join(import.meta.dirname, '../examples/custom-shop');
const channels = [`${ADMIN_API}/channels/WEB`];
const translations = { en_US: { name: 'Ours' } };

let app: TestApp;
let admin: HttpClient;
let customerId: unknown;
beforeAll(async () => {
  app = await startApp({ ...customShop, env: { CARTWRIGHT_CONFIG_DIR: join(example, 'config') } });
  customerId = (await app.load(shop)).customer.id;
  admin = await signInAdmin(app.http);
});
afterAll(() => app.close());

const get = (path: string) => succeeded(app.http.get(SHOP + path));
const codesAt = async (path: string) => (await get(path))['hydra:member'].map(({ code }: { code: string }) => code);

it('imports nothing but the package and itself', () => {
  const sources = ['src', 'migrations'].flatMap((folder) =>
    readdirSync(join(example, folder)).map((name) => readFileSync(join(example, folder, name), 'utf8')),
  );
  const imported = sources.flatMap((source) => [...source.matchAll(/from '(.*)';/g)].map(([, from]) => from));
  const foreign = imported.filter((from) => !/^(\.|\.\.\/migrations)\/[\w-]+\.js$/.test(from));
  expect([...new Set(foreign)]).toEqual(['cartwright-commerce']);
});

it('has migrations that match its entities', async () => {
  expect((await schemaChanges(app.database.dataSource)).up).toEqual([]);
});

describe('its own column on Product', () => {
  it('is written, read and filtered', async () => {
    await succeeded(admin.put(`${ADMIN_API}/products/KETTLE`, { material: 'steel' }));
    expect(await get('/products/KETTLE')).toMatchObject({ material: 'steel' });
    expect(await codesAt('/products?material=steel')).toEqual(['KETTLE']);
  });

  it('is validated', async () => {
    const { status, body } = await admin.put(`${ADMIN_API}/products/APRON`, { material: 'cheese' });
    expect([status, body.violations]).toMatchObject([422, [{ propertyPath: 'material' }]]);
  });

  it('is in the documentation, with its values and its filter', async () => {
    const { paths, components } = await succeeded(app.http.get('/api/v2/docs.jsonopenapi', { accept: '*/*' }));
    expect(paths[`${SHOP}/products`].get.parameters).toContainEqual(expect.objectContaining({ name: 'material' }));
    expect(JSON.stringify(components.schemas)).toMatch(/"material":\{[^}]*"enum":\["cotton","steel","stoneware"/);
  });
});

describe('its computed field', () => {
  it('is sent without a statement of its own', async () => {
    await succeeded(admin.put(`${ADMIN_API}/product-variants/APRON_LARGE`, { onHand: 3 }));
    const list = (await get('/product-variants'))['hydra:member'];
    expect(list.filter(({ fewLeft }: { fewLeft: boolean }) => fewLeft)).toMatchObject([{ code: 'APRON_LARGE' }]);
    expect(await app.countStatements(() => get('/product-variants'))).toBe(1);
  });
});

describe('its changes to Customer', () => {
  it('greet in the shop only', async () => {
    const customer = await signInCustomer(app.http);
    expect((await customer.get(`${SHOP}/customers/${customerId}`)).body.greeting).toBe('Hello, Test!');
    expect(await succeeded(admin.get(`${ADMIN_API}/customers/${customerId}`))).not.toHaveProperty('greeting');
  });

  it('refuse a child', async () => {
    const bornOn = (birthday: string) => admin.put(`${ADMIN_API}/customers/${customerId}`, { birthday });
    expect((await bornOn(new Date().toISOString())).body.violations).toMatchObject([{ propertyPath: 'birthday' }]);
    expect((await bornOn('1990-01-01T00:00:00Z')).status).toBe(200);
  });

  it("reword an operation's documentation", async () => {
    const { paths } = await succeeded(app.http.get('/api/v2/docs.jsonopenapi', { accept: '*/*' }));
    expect(paths[`${SHOP}/customers/{id}`].get.summary).toBe('Your account.');
  });
});

describe('its YAML', () => {
  it('renames and removes fields', async () => {
    const [listed] = (await get('/products'))['hydra:member'];
    expect(['optionValues', 'options', 'description'].filter((key) => key in listed)).toEqual(['optionValues']);
    expect(await get('/products/KETTLE')).toHaveProperty('description');
  });

  it('removes an operation', async () => {
    expect((await app.http.get(`${SHOP}/products-by-slug/kettle`)).status).toBe(404);
  });

  it('shows a stored field to everyone, and another to verified customers', async () => {
    const variant = await get('/product-variants/KETTLE');
    expect(['createdAt' in variant, 'weight' in variant]).toEqual([true, false]);
    const customer = await signInCustomer(app.http);
    expect(await succeeded(customer.get(`${SHOP}/product-variants/KETTLE`))).toHaveProperty('weight');
  });
});

describe('its own resource', () => {
  beforeAll(async () => {
    const stores = [
      { code: 'Y', city: 'York' },
      { code: 'B', city: 'Bath' },
      { code: 'H', city: 'Hull', open: false },
    ];
    for (const store of stores) await succeeded(admin.post(`${ADMIN_API}/stores`, store));
  });

  it('lists the open stores by city', async () => {
    expect(await codesAt('/stores')).toEqual(['B', 'Y']);
    expect(await codesAt('/cities/York/stores')).toEqual(['Y']);
    expect((await app.http.get(`${SHOP}/stores/H`)).status).toBe(404);
    expect(await get('/stores/Y')).not.toHaveProperty('open');
  });

  it('is written only by administrators, and validated', async () => {
    expect((await app.http.post(`${SHOP}/stores`, { code: 'L', city: 'Leeds' })).status).toBe(405);
    const { body } = await admin.post(`${ADMIN_API}/stores`, { code: 'L', city: '' });
    expect(body.violations).toMatchObject([{ propertyPath: 'city' }]);
  });
});

describe('its pricing', () => {
  it('gives the cheapest of three different products away', async () => {
    const rules = [{ type: 'different_products', configuration: { count: 3 } }];
    const actions = [{ type: 'cheapest_free', configuration: {} }];
    await succeeded(admin.post(`${ADMIN_API}/promotions`, { code: 'TRIO', name: 'Trio', channels, rules, actions }));
    expect((await fillCart(app.http, { KETTLE: 2, APRON_SMALL: 1 })).orderPromotionTotal).toBe(0);
    expect((await fillCart(app.http, { KETTLE: 1, APRON_SMALL: 1, RECIPES: 1 })).orderPromotionTotal).toBe(-900);
  });

  it('charges a fee for a small order, and drops it when the order grows', async () => {
    const cart = await fillCart(app.http, { RECIPES: 1 });
    expect(cart.total).toBe(900 + 150);
    const grown = await succeeded(app.http.patch(`${cart['@id']}/items/${cart.items[0].id}`, { quantity: 2 }));
    expect(grown.total).toBe(1800);
  });

  it('charges shipping by the line', async () => {
    const perLine = {
      shippingChargesCalculator: 'per_line',
      shippingChargesCalculatorConfiguration: { WEB: { amount: 200 } },
    };
    await succeeded(admin.put(`${ADMIN_API}/shipping-methods/POST`, perLine));
    expect((await checkOut(app.http, { KETTLE: 3, APRON_SMALL: 1 })).shippingTotal).toBe(400);
  });
});

describe('its gateway', () => {
  const method = (config: object) => ({
    code: 'INVOICE',
    channels,
    translations,
    gatewayConfig: { gatewayName: 'invoice', factoryName: 'invoice', config },
  });

  it('checks its settings', async () => {
    const { status, text } = await admin.post(`${ADMIN_API}/payment-methods`, method({}));
    expect([status, text]).toEqual([422, expect.stringContaining('Give the account to pay into.')]);
  });

  it('tells the buyer where to pay', async () => {
    await succeeded(admin.post(`${ADMIN_API}/payment-methods`, method({ iban: 'GB00TEST' })));
    const order = await checkOut(app.http, { KETTLE: 1 });
    const request = { paymentId: order.payments[0].id, paymentMethodCode: 'INVOICE' };
    const { responseData } = await succeeded(app.http.post(`${order['@id']}/payment-requests`, request));
    expect(responseData).toEqual({ iban: 'GB00TEST', reference: order.number });
  });
});

describe('its listener', () => {
  it('mails the warehouse about a large order only', async () => {
    await checkOut(app.http, { KETTLE: 1 });
    const { number } = await checkOut(app.http, { KETTLE: 20 });
    const mails = await app.newMail();
    expect(mails.filter((mail) => mail.includes('To: warehouse@'))).toEqual([
      expect.stringContaining(`Subject: Large order ${number}`),
    ]);
  });
});
