import { type Gateway, PaymentGateways } from '#lib/payments';
import {
  checkOut,
  CUSTOMER,
  readyCart,
  shopWith,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { SHOP, urlOf } from '../support/paths.js';

let shop: TestApp;
let duringCapture: (() => Promise<unknown>) | undefined;
const refund = jest.fn();

/** Takes a card in two steps: the second brings the code that the bank has sent. */
const card: Gateway = {
  actions: {
    refund,
    async capture({ payload }) {
      await duringCapture?.();
      if (payload === null) return { state: 'processing', responseData: { needs: 'code' } };
      return payload === '1234'
        ? { state: 'completed', paymentTransition: 'complete' }
        : { state: 'failed', paymentTransition: 'fail' };
    },
  },
};

beforeAll(async () => {
  shop = await startApp();
  shop.app.get(PaymentGateways).register('card', card);
  const method = (code: string, fields: object) => ({ code, channels: ['@web'], gatewayConfig: '@card', ...fields });
  await shop.load(
    shopWith({
      GatewayConfig: { card: { gatewayName: 'card', factoryName: 'card' } },
      PaymentMethod: {
        by_card: method('CARD', {}),
        disabled: method('DISABLED', { enabled: false }),
        elsewhere: method('ELSEWHERE', { channels: [] }),
      },
    }),
  );
});
afterAll(() => shop.close());
afterEach(() => (duringCapture = undefined));

type Order = Awaited<ReturnType<typeof checkOut>>;

const ask = (order: Order, fields = {}, http = shop.http) =>
  http.post(`${urlOf(order)}/payment-requests`, {
    paymentId: String(order.payments[0].id),
    paymentMethodCode: 'CARD',
    ...fields,
  });
const read = (order: Order) => succeeded(shop.http.get(urlOf(order)));

it('pays an order through a request that stays open until the gateway has all it needs', async () => {
  const order = await checkOut(shop.http, { KETTLE: 1 });
  const request = await succeeded(ask(order));
  expect(request).toMatchObject({ action: 'capture', state: 'processing', responseData: { needs: 'code' } });
  expect((await succeeded(shop.http.put(request['@id'], { payload: '1234' }))).state).toBe('completed');
  expect((await read(order)).paymentState).toBe('paid');
  expect((await shop.http.put(request['@id'], { payload: '1234' })).status).toBe(404);
  expect((await ask(order, { payload: '1234' })).status).toBe(422);
});

it('offers a new payment after one has failed', async () => {
  const order = await checkOut(shop.http, { KETTLE: 1 });
  expect((await succeeded(ask(order, { payload: '0000' }))).state).toBe('failed');
  const { payments } = await read(order);
  await succeeded(ask({ ...order, payments: [payments[1]] }, { payload: '1234' }));
  expect((await read(order)).paymentState).toBe('paid');
});

it('holds no lock on the order while the gateway is asked', async () => {
  const order = await checkOut(shop.http, { KETTLE: 1 });
  duringCapture = () => shop.database.query('select from "order" for update nowait');
  expect((await ask(order)).status).toBe(201);
});

it('lets a shopper ask for no refund, and pay for no cart', async () => {
  expect((await ask(await checkOut(shop.http, { KETTLE: 1 }), { action: 'refund' })).status).toBe(422);
  expect(refund).not.toHaveBeenCalled();
  expect((await ask(await readyCart(shop.http, { KETTLE: 1 }))).status).toBe(422);
});

it.each(['DISABLED', 'ELSEWHERE'])('takes the method %s by no route', async (code) => {
  const customer = await signInCustomer(shop.http);
  const order = await checkOut(customer, { KETTLE: 1 }, { email: CUSTOMER.email });
  const payment = `orders/${order.tokenValue}/payments/${order.payments[0].id}`;
  expect((await ask(order, { paymentMethodCode: code }, customer)).status).toBe(422);
  for (const url of [`${SHOP}/${payment}`, `${SHOP}/account/${payment}`]) {
    expect((await customer.patch(url, { paymentMethod: code })).status).toBe(422);
    expect((await customer.patch(url, { paymentMethod: 'CARD' })).status).toBe(200);
  }
});

it("keeps a customer's request from a visitor who knows its hash", async () => {
  const customer = await signInCustomer(shop.http);
  const request = await succeeded(
    ask(await checkOut(customer, { KETTLE: 1 }, { email: CUSTOMER.email }), {}, customer),
  );
  expect((await shop.http.get(request['@id'])).status).toBe(404);
  expect((await shop.http.put(request['@id'], { payload: '1234' })).status).toBe(404);
  expect((await customer.get(request['@id'])).status).toBe(200);
});
