import { EXPIRE_CARTS, EXPIRE_UNPAID } from '#lib/orders';
import { addressedCart, checkOut, shopWith, signInAdmin, startApp, succeeded, type TestApp } from '../support/index.js';
import { ADMIN_API, urlOf } from '../support/paths.js';
import { tenPercentOff } from './fixtures.js';

let shop: TestApp;
let admin: TestApp['http'];

beforeEach(async () => {
  shop = await startApp();
  await shop.load(shopWith(tenPercentOff()));
  admin = await signInAdmin(shop.http);
});
afterEach(() => shop.close());

type Order = Awaited<ReturnType<typeof checkOut>>;

const pay = ({ payments }: Order) => admin.patch(`${ADMIN_API}/payments/${payments[0].id}/complete`, {});
const ship = ({ shipments }: Order, body = {}) => admin.patch(`${ADMIN_API}/shipments/${shipments[0].id}/ship`, body);
const cancel = ({ tokenValue }: Order) => admin.patch(`${ADMIN_API}/orders/${tokenValue}/cancel`, {});
const read = (order: Order) => succeeded(shop.http.get(urlOf(order)));

async function counters() {
  const [row] = await shop.database.query(
    `select on_hand, on_hold, (select used from promotion) from product_variant where code = 'APRON_SMALL'`,
  );
  return row;
}

describe('an order', () => {
  it('holds its stock until it is paid, and is fulfilled once it is also shipped', async () => {
    const order = await checkOut(shop.http, { APRON_SMALL: 3 });
    expect(await counters()).toEqual({ on_hand: 10, on_hold: 3, used: 1 });
    await succeeded(pay(order));
    expect(await counters()).toEqual({ on_hand: 7, on_hold: 0, used: 1 });
    expect(await read(order)).toMatchObject({ state: 'new', paymentState: 'paid', shippingState: 'ready' });
    await succeeded(ship(order));
    expect(await read(order)).toMatchObject({ state: 'fulfilled', shippingState: 'shipped' });
    expect((await cancel(order)).status).toBe(422);
  });

  it.each([
    ['unpaid', false],
    ['paid', true],
  ])("gives back its stock and its promotion's use when it is cancelled %s", async (_, paid) => {
    const order = await checkOut(shop.http, { APRON_SMALL: 3 });
    if (paid) await succeeded(pay(order));
    await succeeded(cancel(order));
    expect((await cancel(order)).status).toBe(422);
    expect(await counters()).toEqual({ on_hand: 10, on_hold: 0, used: 0 });
  });

  it('is found by a part of its number and by its states, and shows its date on request', async () => {
    const [paid, unpaid] = [await checkOut(shop.http, { KETTLE: 1 }), await checkOut(shop.http, { KETTLE: 1 })];
    await succeeded(pay(paid));
    const list = async (query: string) => (await succeeded(admin.get(`${ADMIN_API}/orders?${query}`)))['hydra:member'];
    expect(await list(`number=${unpaid.number.slice(-3)}`)).toMatchObject([{ number: unpaid.number }]);
    expect(await list('state=new&paymentState=paid&shippingState[]=ready')).toMatchObject([{ number: paid.number }]);
    expect(await list('shippingState=shipped')).toEqual([]);

    expect((await list(''))[0]).not.toHaveProperty('checkoutCompletedAt');
    await shop.database.query(`update "order" set checkout_completed_at = '2030-01-31 09:30:00Z'`);
    const [dated] = await list('groups[]=cartwright:admin:order:dates');
    expect(dated).toMatchObject({ number: unpaid.number, checkoutCompletedAt: '2030-01-31 09:30:00' });
  });

  it('is confirmed by mail, and so is its shipment', async () => {
    const order = await checkOut(shop.http, { APRON_SMALL: 3 });
    const [confirmation] = await shop.newMail();
    expect(confirmation).toMatch(/^To: guest@example\.com\r$/m);
    expect(confirmation).toContain('3 x Apron, Small: $45.00');
    expect(confirmation).toContain('$53.60, with $8.10 of tax');

    await succeeded(ship(order, { trackingCode: 'AB1\r\nBcc: other@example.com' }));
    const [headers, ...body] = (await shop.newMail())[0].split('\r\n\r\n');
    expect(headers).not.toContain('Bcc');
    expect(body.join()).toContain('Tracking code: AB1');
  });
});

describe('expiry', () => {
  it('deletes abandoned carts with their addresses, and nothing else', async () => {
    const [stale, fresh] = [
      await addressedCart(shop.http, { KETTLE: 1 }),
      await addressedCart(shop.http, { KETTLE: 1 }),
    ];
    const placed = await checkOut(shop.http, { KETTLE: 1 });
    await shop.database.query(`update "order" set updated_at = now() - interval '15 days' where token_value <> $1`, [
      fresh.tokenValue,
    ]);
    await shop.runJob(EXPIRE_CARTS);
    const statuses = [stale, fresh, placed].map(async (order) => (await shop.http.get(urlOf(order))).status);
    expect(await Promise.all(statuses)).toEqual([404, 200, 200]);
    expect(await shop.database.query('select count(*) from address')).toEqual([{ count: 4 }]);
  });

  it('cancels orders that stay unpaid, which frees their stock', async () => {
    const [unpaid, paid] = [
      await checkOut(shop.http, { APRON_SMALL: 1 }),
      await checkOut(shop.http, { APRON_SMALL: 2 }),
    ];
    await succeeded(pay(paid));
    await shop.database.query(`update "order" set checkout_completed_at = now() - interval '6 days'`);
    const recent = await checkOut(shop.http, { APRON_SMALL: 4 });
    await shop.runJob(EXPIRE_UNPAID);
    const states = [unpaid, paid, recent].map(async (order) => (await read(order)).state);
    expect(await Promise.all(states)).toEqual(['cancelled', 'new', 'new']);
    expect(await counters()).toEqual({ on_hand: 8, on_hold: 4, used: 2 });
  });
});
