import type { FixtureGraph } from '#lib/imports';
import {
  addressedCart,
  checkOut,
  complete,
  fillCart,
  item,
  readyCart,
  shopWith,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { ADMIN_API, SHOP, urlOf } from '../support/paths.js';
import { times } from '../support/times.js';
import { manyVariants, promotion } from './fixtures.js';

let shop: TestApp;

async function open(more: FixtureGraph = {}, env = {}) {
  shop = await startApp({ env });
  await shop.load(shopWith(more));
}
afterEach(() => shop.close());

const kettleAt = (price: number) => ({ ChannelPricing: { kettle_price: { price } } });
const read = (cart: { tokenValue: string }) => succeeded(shop.http.get(urlOf(cart)));

describe('money', () => {
  it('splits a discount and a tax over the units so that the shares add up', async () => {
    await open({ ...kettleAt(7000), ...promotion('order_fixed_discount', { WEB: { amount: 500 } }) });
    const order = await checkOut(shop.http, { KETTLE: 3 });
    expect(order).toMatchObject({ orderPromotionTotal: -500, taxTotal: 4100, total: 21_000 - 500 + 4100 + 500 });

    const shares = await succeeded(shop.http.get(`${order.items[0]['@id']}/adjustments`));
    const amounts = (type: string) =>
      shares['hydra:member'].flatMap((each: { type: string; amount: number }) =>
        each.type === type ? each.amount : [],
      );
    expect(amounts('order_promotion')).toEqual([-167, -167, -166]);
    expect(amounts('tax')).toEqual([1367, 1367, 1366]);
  });

  it('rounds a percentage to the nearest cent', async () => {
    await open({ ...kettleAt(1999), ...promotion('unit_percentage_discount', { WEB: { percentage: 0.25 } }) });
    expect((await fillCart(shop.http, { KETTLE: 1 })).items[0].discountedUnitPrice).toBe(1499);
  });

  it('keeps totals beyond 32 bits exact, from the cart to the statistics', async () => {
    await open({ ChannelPricing: { recipes_price: { price: 500_000 } } });
    const order = await checkOut(shop.http, { RECIPES: 5000 });
    expect(order.total).toBe(2_500_000_000);

    const admin = await signInAdmin(shop.http);
    const payment = await succeeded(admin.patch(`${ADMIN_API}/payments/${order.payments[0].id}/complete`, {}));
    expect(payment.amount).toBe(2_500_000_000);
    const span = 'startDate=2020-01-01T00:00:00&endDate=2120-01-01T00:00:00';
    const statistics = await succeeded(admin.get(`${ADMIN_API}/statistics?channelCode=WEB&interval=year&${span}`));
    expect(statistics.businessActivitySummary).toMatchObject({ totalSales: 2_500_000_000, paidOrdersCount: 1 });
  });

  it('refuses an amount too big to hold exactly, and leaves the cart as it was', async () => {
    await open(kettleAt(900_000_000_000));
    const cart = await fillCart(shop.http, { KETTLE: 1 });
    expect((await shop.http.post(`${urlOf(cart)}/items`, item('KETTLE', 999_999))).status).toBe(422);
    expect(await read(cart)).toMatchObject({ total: cart.total, items: cart.items });
  });
});

describe('a new total at the last step', () => {
  it.each([
    ['a price', `update channel_pricing set price = 5000 where price = 4000`, 6500],
    ['a tax rate', `update tax_rate set amount = 0.25`, 5500],
    ['a shipping charge', `update shipping_method set configuration = '{"WEB": {"amount": 700}}'`, 5500],
  ])('after a change of %s is shown before it is charged, and never moves a placed order', async (_, change, total) => {
    await open();
    const placed = await checkOut(shop.http, { KETTLE: 1 });
    const cart = await readyCart(shop.http, { KETTLE: 1 });
    await shop.database.query(change);

    expect((await complete(shop.http, cart)).status).toBe(409);
    expect(await read(cart)).toMatchObject({ state: 'cart', total });
    expect(await succeeded(complete(shop.http, cart))).toMatchObject({ state: 'new', total });

    const admin = await signInAdmin(shop.http);
    await succeeded(admin.patch(`${ADMIN_API}/payments/${placed.payments[0].id}/complete`, {}));
    expect(await read(placed)).toMatchObject({ total: 5300, items: placed.items });
  });
});

describe('a refusal', () => {
  it('at completion leaves nothing half done, so the buyer can mend the cart and try again', async () => {
    await open();
    const cart = await readyCart(shop.http, { APRON_SMALL: 2, APRON_LARGE: 5 });
    await shop.database.query(`update product_variant set on_hand = 3 where code = 'APRON_LARGE'`);
    expect((await complete(shop.http, cart)).status).toBe(422);
    expect(await read(cart)).toEqual(cart);

    await succeeded(shop.http.patch(cart.items[1]['@id'], { quantity: 3 }));
    expect(await succeeded(complete(shop.http, cart))).toMatchObject({ number: '000000001', state: 'new' });
    expect(await shop.database.query('select on_hold from product_variant where tracked order by id')).toEqual([
      { on_hold: 2 },
      { on_hold: 3 },
    ]);
  });

  it('names a step that is out of order', async () => {
    await open();
    const cart = await fillCart(shop.http, { KETTLE: 1 });
    const answers = [
      await shop.http.patch(`${urlOf(cart)}/shipments/${cart.shipments[0].id}`, { shippingMethod: 'POST' }),
      await shop.http.patch(`${urlOf(cart)}/payments/${cart.payments[0].id}`, { paymentMethod: 'TRANSFER' }),
      await complete(shop.http, cart),
    ];
    expect(answers.map(({ status }) => status)).toEqual([422, 422, 422]);
    expect(answers[2].body['hydra:description']).toContain('The checkout is in state "cart"');
  });

  it('answers unknown and absurd references in the usual error body', async () => {
    await open();
    const url = urlOf(await addressedCart(shop.http, { KETTLE: 1 }));
    const huge = '9'.repeat(20);
    const answers = [
      await shop.http.post(`${SHOP}/orders/nothing/items`, item('KETTLE')),
      await shop.http.patch(`${url}/payments/424242`, { paymentMethod: 'TRANSFER' }),
      await shop.http.patch(`${url}/items/${huge}`, { quantity: 1 }),
      await shop.http.get(`${url}/items/${huge}`),
      await shop.http.get(`${url}/items?page=${huge}`),
      await shop.http.post(`${url}/items`, item('NOTHING')),
    ];
    expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 404, 400, 422]);
    for (const { body } of answers) expect(body['hydra:description']).toEqual(expect.any(String));
  });

  it('keeps a cart within its limits', async () => {
    await open(manyVariants(3), { CARTWRIGHT_MAX_LINES_PER_CART: '3' });
    const cart = await fillCart(shop.http, Object.fromEntries(times(3, (i) => [`V${i}`, 1])));
    const add = (code: string, quantity: number) => shop.http.post(`${urlOf(cart)}/items`, item(code, quantity));
    expect((await add('KETTLE', 1)).body['hydra:description']).toBe('A cart holds at most 3 lines.');
    expect((await add('V0', 1_000_000)).body.violations[0].message).toBe('A line holds at most 1000000 units.');
    expect((await add('V0', 999_999)).status).toBe(201);
  });
});
