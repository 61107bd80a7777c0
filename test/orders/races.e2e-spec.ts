import type { FixtureGraph } from '#lib/imports';
import { tally } from '../support/answers.js';
import {
  ADDRESS,
  complete,
  CUSTOMER,
  fillCart,
  item,
  readyCart,
  shopWith,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { ADMIN_API, urlOf } from '../support/paths.js';
import { times } from '../support/times.js';
import { manyVariants, tenPercentOff } from './fixtures.js';

let shop: TestApp;

async function open(more: FixtureGraph = {}) {
  shop = await startApp();
  await shop.load(shopWith(more));
}
afterEach(() => shop.close());

const row = async (text: string) => (await shop.database.query(text))[0];
const stockOf = (code: string) => row(`select on_hand, on_hold from product_variant where code = '${code}'`);

const guestCarts = (count: number, quantities: Record<string, number>, details = {}) =>
  Promise.all(times(count, (i) => readyCart(shop.http, quantities, { email: `guest${i}@example.com`, ...details })));

const completeAll = (carts: { tokenValue: string }[]) => Promise.all(carts.map((cart) => complete(shop.http, cart)));

describe('one cart', () => {
  beforeEach(() => open({ ...tenPercentOff(), ...manyVariants(10) }));

  it('counts twenty additions of one variant that arrive at once', async () => {
    const cart = await fillCart(shop.http, {});
    const answers = await Promise.all(times(20, () => shop.http.post(`${urlOf(cart)}/items`, item('KETTLE'))));
    expect(tally(answers)).toEqual({ 201: 20 });
    const { items, total } = await succeeded(shop.http.get(urlOf(cart)));
    expect(items).toMatchObject([{ quantity: 20 }]);
    expect(total).toBe(72_000 + 500);
    expect((await succeeded(shop.http.get(items[0]['@id']))).units).toHaveLength(20);
  });

  it('keeps ten new lines and an address that arrive at once, and its totals match its lines', async () => {
    const cart = await fillCart(shop.http, { KETTLE: 1 });
    const add = (i: number) => shop.http.post(`${urlOf(cart)}/items`, item(`V${i}`));
    const answers = await Promise.all([
      ...times(5, add),
      shop.http.put(urlOf(cart), { email: 'guest@example.com', billingAddress: ADDRESS }),
      ...times(5, (i) => add(5 + i)),
    ]);
    expect(tally(answers)).toEqual({ 200: 1, 201: 10 });
    const after = await succeeded(shop.http.get(urlOf(cart)));
    expect(after.items).toHaveLength(11);
    expect(after.billingAddress).toMatchObject(ADDRESS);
    expect(after.orderPromotionTotal).toBe(-1405);
    expect(after.itemsTotal).toBe(after.items.reduce((sum: number, line: { total: number }) => sum + line.total, 0));
    expect(after.total).toBe(after.itemsTotal + 500);
  });

  it('becomes one order with one payment, one hold and one mail, however often it is completed', async () => {
    const cart = await readyCart(shop.http, { APRON_SMALL: 2 });
    expect(tally(await completeAll(times(5, () => cart)))).toEqual({ 200: 1, 404: 4 });
    expect(await row('select count(*) from payment')).toEqual({ count: 1 });
    expect(await stockOf('APRON_SMALL')).toEqual({ on_hand: 10, on_hold: 2 });
    expect(await shop.newMail()).toHaveLength(1);
  });

  it('is sold once when its payment is completed twice at once', async () => {
    const order = await succeeded(complete(shop.http, await readyCart(shop.http, { APRON_SMALL: 2 })));
    const admin = await signInAdmin(shop.http);
    const pay = () => admin.patch(`${ADMIN_API}/payments/${order.payments[0].id}/complete`, {});
    expect(tally(await Promise.all(times(2, pay)))).toEqual({ 200: 1, 422: 1 });
    expect(await stockOf('APRON_SMALL')).toEqual({ on_hand: 8, on_hold: 0 });
  });
});

describe('many carts at once', () => {
  it('sell the last unit once', async () => {
    await open({ ProductVariant: { apron_small: { onHand: 1 } } });
    const answers = await completeAll(await guestCarts(20, { APRON_SMALL: 1 }));
    expect(tally(answers)).toEqual({ 200: 1, 422: 19 });
    expect(answers.find(({ status }) => status === 422)!.text).toContain('not enough');
    expect(await stockOf('APRON_SMALL')).toEqual({ on_hand: 1, on_hold: 1 });
  });

  it('hold nothing for an order that is short of one of its lines', async () => {
    await open({ ProductVariant: { apron_large: { onHand: 2 } } });
    const answers = await completeAll(await guestCarts(6, { APRON_SMALL: 1, APRON_LARGE: 1 }));
    expect(tally(answers)).toEqual({ 200: 2, 422: 4 });
    expect(await stockOf('APRON_SMALL')).toEqual({ on_hand: 10, on_hold: 2 });
  });

  it('all get a number of their own, also with the same items in opposite order', async () => {
    await open({ ...tenPercentOff(), ProductVariant: { apron_small: { onHand: 50 }, apron_large: { onHand: 50 } } });
    const carts = [
      ...(await guestCarts(25, { APRON_SMALL: 1, APRON_LARGE: 1 })),
      ...(await guestCarts(25, { APRON_LARGE: 1, APRON_SMALL: 1 })),
    ];
    const answers = await completeAll(carts.map((_, i) => carts[(i % 2) * 25 + (i >> 1)]));
    expect(tally(answers)).toEqual({ 200: 50 });
    expect(new Set(answers.map(({ body }) => body.number)).size).toBe(50);
    expect(await row('select used from promotion')).toEqual({ used: 50 });
  });

  const coupon = (limits: object) => ({
    ...tenPercentOff({ couponBased: true }),
    PromotionCoupon: { once: { code: 'ONCE', promotion: '@sale', ...limits } },
  });

  it.each([
    ['a single-use coupon', coupon({ usageLimit: 1 }), { couponCode: 'ONCE' }],
    ["a promotion's last use", tenPercentOff({ usageLimit: 1 }), {}],
    [
      'a coupon that is good once for each customer',
      coupon({ perCustomerUsageLimit: 1 }),
      { couponCode: 'ONCE', email: 'same@example.com' },
    ],
  ])('give %s to one order, and let the others pay in full', async (_, graph, details) => {
    await open(graph);
    const carts = await guestCarts(20, { KETTLE: 1 }, details);
    const answers = await completeAll(carts);
    expect(tally(answers)).toEqual({ 200: 1, 422: 19 });
    expect(tally(await completeAll(carts.filter((_, i) => answers[i].status === 422)))).toEqual({ 200: 19 });

    expect(await row('select count(*) from "order" where order_promotion_total < 0')).toEqual({ count: 1 });
    expect(await row('select used from promotion')).toEqual({ used: 1 });
    if ('couponCode' in details) expect(await row('select used from promotion_coupon')).toEqual({ used: 1 });
  });

  it('give a first-order discount to only one order of a customer', async () => {
    await open({
      ...tenPercentOff(),
      PromotionRule: { first: { promotion: '@sale', type: 'nth_order', configuration: { nth: 1 } } },
    });
    const customer = await signInCustomer(shop.http);
    const carts = await guestCarts(5, { KETTLE: 1 }, { email: CUSTOMER.email });
    const answers = await Promise.all(carts.map((cart) => complete(customer, cart)));
    expect(tally(answers)).toEqual({ 200: 1, 422: 4 });
  });
});
