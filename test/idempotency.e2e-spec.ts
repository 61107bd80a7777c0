import { randomUUID } from 'node:crypto';
import { type Gateway, PaymentGateways } from '#lib/payments';
import { tally } from './support/answers.js';
import {
  checkOut,
  CUSTOMER,
  fillCart,
  type HttpClient,
  item,
  readyCart,
  shopWith,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from './support/index.js';
import { SHOP, urlOf } from './support/paths.js';
import { times } from './support/times.js';
import { picture, postForm } from './support/walk/forms.js';

let shop: TestApp;
let admin: HttpClient;
const capture = jest.fn<ReturnType<NonNullable<Gateway['actions']['capture']>>, []>();

beforeAll(async () => {
  shop = await startApp();
  shop.app.get(PaymentGateways).register('card', { actions: { capture } });
  await shop.load(
    shopWith({
      GatewayConfig: { card: { gatewayName: 'card', factoryName: 'card' } },
      PaymentMethod: { by_card: { code: 'CARD', channels: ['@web'], gatewayConfig: '@card' } },
    }),
  );
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const keyed = (http = shop.http, key: string = randomUUID()) => http.with({ 'idempotency-key': key });
const quantityIn = async (cart: { tokenValue: string }) => (await shop.http.get(urlOf(cart))).body.items[0].quantity;
const reused = { status: 422, body: { 'hydra:description': expect.stringContaining('Idempotency-Key') } };

describe('a retry', () => {
  it('gets the first status, headers and body, and changes nothing', async () => {
    const [cart, http] = [await fillCart(shop.http, { KETTLE: 1 }), keyed()];
    const first = await http.post(`${urlOf(cart)}/items`, item('KETTLE'));
    await succeeded(shop.http.post(`${urlOf(cart)}/items`, item('KETTLE', 10)));
    const retry = await http.post(`${urlOf(cart)}/items`, item('KETTLE'));

    expect(first.headers['idempotent-replayed']).toBeUndefined();
    expect(retry).toMatchObject({ status: 201, text: first.text });
    const own = { date: expect.any(String), 'x-request-id': expect.any(String), 'idempotent-replayed': 'true' };
    expect(retry.headers).toEqual({ ...first.headers, ...own });
    expect(await quantityIn(cart)).toBe(12);
  });

  it('of a deletion gets its 204, not a 404', async () => {
    await succeeded(admin.post('/api/v2/admin/tax-categories', { code: 'BRIEF', name: 'Brief' }));
    const http = keyed(admin);
    expect((await http.delete('/api/v2/admin/tax-categories/BRIEF')).status).toBe(204);
    expect((await http.delete('/api/v2/admin/tax-categories/BRIEF')).status).toBe(204);
  });

  it('gets a refusal again, even when its cause has gone', async () => {
    const http = keyed(admin);
    const rename = () => http.put('/api/v2/admin/tax-categories/LATER', { name: 'Renamed' });
    expect((await rename()).status).toBe(404);
    await succeeded(admin.post('/api/v2/admin/tax-categories', { code: 'LATER', name: 'Later' }));
    expect((await rename()).status).toBe(404);
  });

  it('does not accept a new total that the first attempt was told of', async () => {
    const [cart, http] = [await readyCart(shop.http, { RECIPES: 1 }), keyed()];
    await shop.database.query('update channel_pricing set price = 950 where price = 900');
    expect((await http.patch(`${urlOf(cart)}/complete`, {})).status).toBe(409);
    expect((await http.patch(`${urlOf(cart)}/complete`, {})).status).toBe(409);
    expect((await keyed().patch(`${urlOf(cart)}/complete`, {})).body.total).toBe(950);
  });

  it('runs after a 401, and is replayed to a later token of the same caller', async () => {
    const key = randomUUID();
    const create = (http: HttpClient) =>
      keyed(http, key).post('/api/v2/admin/tax-categories', { code: 'ONCE', name: 'Once' });
    expect((await create(shop.http.withToken('expired'))).status).toBe(401);
    expect((await create(admin)).status).toBe(201);
    expect((await create(await signInAdmin(shop.http))).status).toBe(201);
  });

  it('of a refresh gets the same tokens, where it would otherwise end the session', async () => {
    const { refreshToken } = await succeeded(shop.http.post(`${SHOP}/customers/token`, { ...CUSTOMER, refresh: true }));
    const http = keyed();
    const first = await succeeded(http.post(`${SHOP}/customers/token/refresh`, { refreshToken }));
    expect(await succeeded(http.post(`${SHOP}/customers/token/refresh`, { refreshToken }))).toEqual(first);
    await succeeded(shop.http.post(`${SHOP}/customers/token/refresh`, { refreshToken: first.refreshToken }));
  });

  it('of an upload is known although its boundary differs, and another file is not', async () => {
    const [http, url] = [keyed(admin), '/api/v2/admin/products/KETTLE/images'];
    const file = Buffer.concat([await picture()], 200_000);
    const first = await succeeded(postForm(http, url, { file }));
    expect(await succeeded(postForm(http, url, { file }))).toEqual(first);
    expect(await postForm(http, url, { file: Buffer.concat([file], 200_001) })).toMatchObject(reused);
    expect(await shop.database.query('select from product_image')).toHaveLength(1);
  });

  it('runs anew once the key has expired, and expired keys are purged', async () => {
    const http = keyed();
    const first = await succeeded(http.post(`${SHOP}/orders`, {}));
    await shop.database.query('update idempotency_key set expires_at = now()');
    expect((await succeeded(http.post(`${SHOP}/orders`, {}))).tokenValue).not.toBe(first.tokenValue);
    await shop.runJob('idempotency.purge');
    expect(await shop.database.query('select from idempotency_key')).toHaveLength(1);
  });
});

describe('the same key', () => {
  it('is refused with another body, URL or caller', async () => {
    const [cart, key] = [await fillCart(shop.http, { KETTLE: 1 }), randomUUID()];
    await succeeded(keyed(shop.http, key).post(`${urlOf(cart)}/items`, item('KETTLE')));
    expect(await keyed(shop.http, key).post(`${urlOf(cart)}/items`, item('KETTLE', 2))).toMatchObject(reused);
    expect(await keyed(shop.http, key).post(`${SHOP}/orders`, item('KETTLE'))).toMatchObject(reused);
    const customer = await signInCustomer(shop.http);
    expect(await keyed(customer, key).post(`${urlOf(cart)}/items`, item('KETTLE'))).toMatchObject(reused);
    expect(await quantityIn(cart)).toBe(2);
  });

  it("shows a customer's answer to no guest", async () => {
    const key = randomUUID();
    await succeeded(keyed(await signInCustomer(shop.http), key).post(`${SHOP}/orders`, {}));
    expect(await keyed(shop.http, key).post(`${SHOP}/orders`, {})).toMatchObject(reused);
  });

  it('follows a guest to another address only if it is too long to be picked by another guest', async () => {
    const pickUp = async (key: string, remoteAddress: string) => {
      const headers = { 'idempotency-key': key };
      return (await shop.app.inject({ method: 'POST', url: `${SHOP}/orders`, payload: {}, headers, remoteAddress }))
        .statusCode;
    };
    const long = randomUUID();
    expect([await pickUp('1', '127.0.0.1'), await pickUp('1', '127.0.0.1'), await pickUp('1', '127.0.0.2')]).toEqual([
      201, 201, 422,
    ]);
    expect([await pickUp(long, '127.0.0.1'), await pickUp(long, '127.0.0.2')]).toEqual([201, 201]);
  });

  it('sent thirty times at once runs once, and all get that answer', async () => {
    const [cart, http] = [await readyCart(shop.http, { APRON_SMALL: 1 }), keyed()];
    const answers = await Promise.all(times(30, () => http.patch(`${urlOf(cart)}/complete`, {})));
    expect(tally(answers)).toEqual({ 200: 30 });
    expect(new Set(answers.map(({ text }) => text)).size).toBe(1);
    expect((await admin.get('/api/v2/admin/product-variants/APRON_SMALL')).body.onHold).toBe(1);
  });
});

describe('what is stored', () => {
  it('holds neither the key nor the answer in plain text', async () => {
    const key = randomUUID();
    const { tokenValue } = await succeeded(keyed(shop.http, key).post(`${SHOP}/orders`, {}));
    const rows = await shop.database.query<{ sealed: string }>('select * from idempotency_key');
    const stored = JSON.stringify(rows) + rows.map(({ sealed }) => Buffer.from(sealed.slice(3), 'base64url')).join();
    for (const secret of [key, tokenValue]) expect(stored).not.toContain(secret);
  });

  it('commits with the write: if the answer cannot be stored, nothing happened and a retry runs', async () => {
    const [cart, http] = [await fillCart(shop.http, { KETTLE: 1 }), keyed()];
    await shop.database.query(`create function cut_off() returns trigger language plpgsql
      as 'begin perform pg_terminate_backend(pg_backend_pid()); return new; end'`);
    await shop.database.query(
      'create trigger cut_off before update on idempotency_key for each row execute function cut_off()',
    );
    const cutOff = await http.post(`${urlOf(cart)}/items`, item('KETTLE'));
    await shop.database.query('drop function cut_off cascade');

    expect(cutOff).toMatchObject({ status: 503, headers: { 'retry-after': '1' } });
    expect(await quantityIn(cart)).toBe(1);
    expect((await http.post(`${urlOf(cart)}/items`, item('KETTLE'))).status).toBe(201);
    expect(await quantityIn(cart)).toBe(2);
  });

  it('costs four statements, and none without the header', async () => {
    const url = `${urlOf(await fillCart(shop.http, { KETTLE: 1 }))}/items`;
    const plain = await shop.statementsOf(() => shop.http.post(url, item('KETTLE')));
    expect(plain.join()).not.toContain('idempotency');
    expect(await shop.countStatements(() => keyed().post(url, item('KETTLE')))).toBe(plain.length + 4);
  });
});

describe('a request that calls a gateway', () => {
  async function payer() {
    const [order, http] = [await checkOut(shop.http, { KETTLE: 1 }), keyed()];
    const body = { paymentId: String(order.payments[0].id), paymentMethodCode: 'CARD' };
    capture.mockReset();
    return () => http.post(`${urlOf(order)}/payment-requests`, body);
  }

  it('holds no lock meanwhile, and a twin waits for its answer', async () => {
    const pay = await payer();
    let twin: ReturnType<typeof pay> | undefined;
    capture.mockImplementation(async () => {
      await shop.database.query('select from "order" for update nowait');
      twin = pay();
      return { state: 'completed', paymentTransition: 'complete' };
    });
    const first = await pay();
    expect(first).toMatchObject({ status: 201, body: { state: 'completed' } });
    expect((await twin)?.text).toBe(first.text);
    expect(capture).toHaveBeenCalledTimes(1);
  });

  it('and never comes back is not run again: a retry gets the payment request as it stands', async () => {
    const pay = await payer();
    let comeBack: (() => void) | undefined;
    const asked = new Promise<void>((resolve) =>
      capture.mockImplementation(
        () => new Promise((done) => resolve(void (comeBack = () => done({ state: 'failed' })))),
      ),
    );
    const lost = pay();
    await asked;
    await shop.database.query('update idempotency_key set busy_until = now() where busy_until is not null');
    const retry = await pay();
    expect(retry).toMatchObject({ status: 201, headers: { location: retry.body['@id'] }, body: { state: 'new' } });
    expect(capture).toHaveBeenCalledTimes(1);
    comeBack!();
    await lost;
    expect((await pay()).text).toBe(retry.text);
  });
});

it('counts wrong passwords that come with a key', async () => {
  const guess = () =>
    keyed().post(`${SHOP}/customers/token`, { email: 'nobody@example.com', password: 'a-wrong-guess' });
  const statuses = [];
  for (let round = 0; round < 12; round++) statuses.push((await guess()).status);
  expect([statuses[0], statuses.at(-1)]).toEqual([401, 429]);
});

it('confirms a new password to the token that it has ended, but shows that token no answer with a body', async () => {
  const { token, customer } = await succeeded(shop.http.post(`${SHOP}/customers/token`, CUSTOMER));
  const [buying, changing] = times(2, () => keyed(shop.http.withToken(token)));
  const change = {
    currentPassword: CUSTOMER.password,
    newPassword: 'another-password',
    confirmNewPassword: 'another-password',
  };
  await succeeded(buying.post(`${SHOP}/orders`, {}));
  expect((await changing.put(`${customer}/password`, change)).status).toBe(204);
  expect((await changing.put(`${customer}/password`, change)).status).toBe(204);
  expect((await buying.post(`${SHOP}/orders`, {})).status).toBe(401);
});

it.each(['', 'a b', 'k'.repeat(256)])('refuses the key "%s"', async (key) => {
  expect((await keyed(shop.http, key).post(`${SHOP}/orders`, {})).status).toBe(400);
});

it('is documented for every write and for no read', async () => {
  const { paths } = (await shop.http.get('/api/v2/docs.json', { accept: 'application/json' })).body;
  for (const path of Object.values<Record<string, { parameters: object[] }>>(paths)) {
    for (const [method, { parameters }] of Object.entries(path)) {
      expect(JSON.stringify(parameters).includes('Idempotency-Key')).toBe(method !== 'get');
    }
  }
});
