import { ApiModels } from '#lib/api';
import {
  ADDRESS,
  checkOut,
  CUSTOMER,
  fillCart,
  item,
  readyCart,
  shopWith,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { SHOP, urlOf } from '../support/paths.js';

const OTHER = { email: 'other@example.com', password: 'other-password' };

let shop: TestApp;
let owner: TestApp['http'];
let other: TestApp['http'];

beforeAll(async () => {
  shop = await startApp();
  await shop.load(
    shopWith({
      Customer: { other: { email: OTHER.email } },
      ShopUser: { other_account: { customer: '@other', plainPassword: OTHER.password, enabled: true } },
    }),
  );
  owner = await signInCustomer(shop.http);
  other = await signInCustomer(shop.http, OTHER);
});
afterAll(() => shop.close());

type Cart = Awaited<ReturnType<typeof readyCart>>;

/** Every shop operation below an order's token, with the ids of the parts of `parts` and a body that it accepts. */
function routesUnder(tokenValue: string, parts: Cart) {
  const [shipmentId, paymentId, itemId] = [parts.shipments[0].id, parts.payments[0].id, parts.items[0].id];
  const body = {
    ...item('KETTLE', 2),
    ...{ shippingMethod: 'POST', paymentMethod: 'TRANSFER', billingAddress: ADDRESS },
    ...{ paymentId: String(paymentId), paymentMethodCode: 'TRANSFER' },
  };
  const operations = shop.app.get(ApiModels).operations;
  return operations
    .filter(({ section, route }) => section === 'shop' && route.variables.includes('tokenValue'))
    .map(({ method, route }) => {
      const id = route.template.includes('/shipments/') ? shipmentId : itemId;
      const url = route.of({ tokenValue, shipmentId, paymentId, orderItemId: itemId, id });
      return { method, url, body: method === 'GET' || method === 'DELETE' ? undefined : body };
    });
}

async function expectNothingFrom(http: TestApp['http'], routes: ReturnType<typeof routesUnder>) {
  expect(routes.length).toBeGreaterThan(10);
  for (const { method, url, body } of routes) {
    const answer = await http.request(method, url, body);
    const revealsNothing = [401, 403, 404].includes(answer.status) || answer.body?.['hydra:totalItems'] === 0;
    expect([method, url, revealsNothing || answer.text]).toEqual([method, url, true]);
  }
}

describe("with a customer's token for an order", () => {
  it.each([
    ['a cart', () => readyCart(owner, { KETTLE: 1 }, { email: CUSTOMER.email })],
    ['a placed order', () => checkOut(owner, { KETTLE: 1 }, { email: CUSTOMER.email })],
  ])('neither a visitor nor another customer sees or changes %s', async (_, prepare) => {
    const cart = await prepare();
    const before = await succeeded(owner.get(urlOf(cart)));
    for (const stranger of [shop.http, other]) await expectNothingFrom(stranger, routesUnder(cart.tokenValue, cart));
    expect(await succeeded(owner.get(urlOf(cart)))).toEqual(before);
  });
});

describe('without it', () => {
  it("the parts of another order are not reached through one's own", async () => {
    const theirs = await readyCart(shop.http, { KETTLE: 1 });
    const mine = await readyCart(shop.http, { KETTLE: 1 });
    const routes = routesUnder(mine.tokenValue, theirs).filter(({ url }) => /\/\d+(\/|$)/.test(url));
    await expectNothingFrom(shop.http, routes);
    expect(await succeeded(shop.http.get(urlOf(theirs)))).toEqual(theirs);
  });

  it('counting through ids brings up nothing', async () => {
    await checkOut(shop.http, { KETTLE: 1 });
    for (const kind of ['orders', 'order-items', 'order-item-units', 'adjustments', 'payments', 'shipments']) {
      for (const id of [1, 2, 3]) {
        for (const http of [shop.http, other]) expect((await http.get(`${SHOP}/${kind}/${id}`)).status).toBe(404);
      }
    }
    expect((await shop.http.get(`${SHOP}/orders`)).status).toBe(401);
    expect((await succeeded(other.get(`${SHOP}/orders`)))['hydra:member']).toEqual([]);
  });
});

describe("a guest who types an account's e-mail address", () => {
  it('may order, but sees and changes nothing of the account', async () => {
    const account = () => shop.database.query(`select * from customer where email = $1`, [CUSTOMER.email]);
    const before = await account();
    const billingAddress = { ...ADDRESS, street: '9 Guest Lane' };
    const order = await checkOut(shop.http, { KETTLE: 1 }, { email: CUSTOMER.email, billingAddress });
    const seen = await shop.http.get(`${urlOf(order)}?include=customer`);
    expect(seen.text).not.toContain('"lastName":"Customer"');
    expect(await account()).toEqual(before);
    const kept = `select from address where street = '9 Guest Lane' and customer_id is not null`;
    expect(await shop.database.query(kept)).toEqual([]);
  });

  it("shows in that account's history only once the address is verified", async () => {
    const order = await checkOut(shop.http, { KETTLE: 1 }, { email: OTHER.email });
    const listed = async () => (await other.get(`${SHOP}/orders`)).text.includes(order.tokenValue);
    expect(await listed()).toBe(false);
    await shop.database.query(`update shop_user set verified_at = now() where verified_at is null`);
    expect(await listed()).toBe(true);
  });
});

it("gives a guest's cart to the customer who signs in with it, and then to nobody else", async () => {
  const cart = await fillCart(shop.http, { RECIPES: 1 });
  expect((await succeeded(owner.get(urlOf(cart)))).customer).toMatchObject({ email: CUSTOMER.email });
  expect((await shop.http.get(urlOf(cart))).status).toBe(404);
  expect((await other.get(urlOf(cart))).status).toBe(404);
});
