import { Orders, RECONCILE_DUE } from '#lib/orders';
import { expectRefusal, violatedPaths } from '../support/answers.js';
import {
  checkOut,
  type HttpClient,
  shop as graph,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { adminIri, urlOf } from '../support/paths.js';
import { times } from '../support/times.js';
import { type Receiver, startReceiver } from '../webhooks/receiver.js';
import { FakeStripe, STRIPE_KEYS } from './fake-stripe.js';

const stripe = new FakeStripe();
let shop: TestApp;
let admin: HttpClient;
let receiver: Receiver;

const addMethod = (code: string, config: object) =>
  admin.post(adminIri('payment-methods'), {
    code,
    translations: { en_US: { name: 'Card' } },
    channels: [adminIri('channels/WEB')],
    gatewayConfig: { gatewayName: code, factoryName: 'stripe', config: { ...STRIPE_KEYS, ...config } },
  });

beforeAll(async () => {
  await stripe.start();
  receiver = await startReceiver();
  const env = { CARTWRIGHT_STRIPE_URL: stripe.url, CARTWRIGHT_WEBHOOK_PRIVATE_TARGETS: '127.0.0.1' };
  shop = await startApp({ env: { ...env, CARTWRIGHT_LOG_LEVEL: 'silent' } });
  await shop.load(graph);
  admin = await signInAdmin(shop.http);
  await succeeded(addMethod('CARD', {}));
  await succeeded(addMethod('HOLD', { use_authorize: true }));
  const eventTypes = ['payment.returned', 'payment.unmatched', 'order.refunded', 'order.refund_failed'];
  await succeeded(admin.post(adminIri('webhook-endpoints'), { url: receiver.url, eventTypes }));
});
afterEach(async () => {
  await shop.jobs.clear();
  await shop.database.query('update payment_request set check_at = null');
  stripe.reset();
  receiver.reset();
});
afterAll(async () => {
  await shop.close();
  stripe.close();
  receiver.close();
});

type Order = Awaited<ReturnType<typeof checkOut>>;

const kettleOrder = () => checkOut(shop.http, { KETTLE: 1 });
const ask = (order: Order, paymentMethodCode = 'CARD', fields = {}) =>
  shop.http.post(`${urlOf(order)}/payment-requests`, {
    paymentId: String(order.payments[0].id),
    paymentMethodCode,
    ...fields,
  });
const paymentOf = (order: Order) => adminIri(`payments/${order.payments[0].id}`);
const cancel = (order: Order) => succeeded(admin.patch(adminIri(`orders/${order.tokenValue}/cancel`), {}));
const post = ({ body, headers }: ReturnType<FakeStripe['event']>) =>
  shop.http.post('/payment-methods/CARD/webhook', body, headers);
const announced = () => receiver.received.map(({ body }) => JSON.parse(body).type);

/** The order's payment state, and then that of each payment. */
async function states({ tokenValue }: Order) {
  const { paymentState } = await succeeded(admin.get(adminIri(`orders/${tokenValue}`)));
  const payments = (await succeeded(admin.get(adminIri(`orders/${tokenValue}/payments`))))['hydra:member'];
  return [paymentState, ...payments.map(({ state }: { state: string }) => state)];
}

async function notify(...events: ReturnType<FakeStripe['event']>[]) {
  for (const { status } of await Promise.all(events.map(post))) expect(status).toBe(204);
  await shop.jobs.drain();
}

async function letTimePass() {
  await shop.database.query("update payment_request set check_at = check_at - interval '7 hours'");
  await shop.database.query('update pgboss.job set start_after = now()');
  await shop.runJob(RECONCILE_DUE);
}

async function begun(code = 'CARD', quantities: Record<string, number> = { KETTLE: 1 }) {
  const order = await checkOut(shop.http, quantities);
  const request = await succeeded(ask(order, code));
  return { order, request, intent: stripe.intents.at(-1)! };
}

async function confirmed(...choice: Parameters<typeof begun>) {
  const payment = await begun(...choice);
  await notify(stripe.event(stripe.confirm(payment.intent)));
  return payment;
}

/** Stripe carries out the next call, and the shop cannot store its answer. */
function crashAfterNextCall() {
  stripe.meanwhile = () =>
    jest.spyOn(shop.app.get(Orders), 'change').mockRejectedValueOnce(new Error('The process died.'));
}

describe('paying', () => {
  it('gives the storefront a client secret, and is paid when Stripe says so', async () => {
    const { order, request, intent } = await begun();
    expect(intent).toMatchObject({ amount: 5300, currency: 'usd', capture_method: 'automatic_async' });
    expect(request).toMatchObject({ state: 'processing', responseData: { clientSecret: intent.client_secret } });
    const configuration = await shop.http.get(`${urlOf(order)}/payments/${order.payments[0].id}/configuration`);
    expect(configuration.body).toEqual({ publishableKey: 'pk_fake' });

    await succeeded(shop.http.put(request['@id'], { payload: { status: 'succeeded' } }));
    expect(await states(order)).toEqual(['awaiting_payment', 'new']);
    stripe.confirm(intent);
    expect((await succeeded(shop.http.put(request['@id'], {}))).state).toBe('completed');
    expect(await states(order)).toEqual(['paid', 'completed']);
  });

  it('is found out by a status request', async () => {
    const { order, intent } = await begun();
    stripe.confirm(intent);
    expect((await succeeded(ask(order, 'CARD', { action: 'status' }))).state).toBe('completed');
    expect(await states(order)).toEqual(['paid', 'completed']);
  });

  it('makes one intent however many tabs ask', async () => {
    const order = await kettleOrder();
    const requests = await Promise.all(times(4, () => succeeded(ask(order))));
    expect(stripe.intents).toHaveLength(1);
    expect(requests.map(({ responseData }) => responseData.clientSecret)).toEqual(
      times(4, () => stripe.intents[0].client_secret),
    );
  });

  it('lets the shopper try another card after a decline', async () => {
    const { order, request, intent } = await begun();
    await notify(stripe.event(Object.assign(intent, { last_payment_error: { message: 'Declined.' } })));
    expect((await shop.http.get(request['@id'])).body.responseData.error).toBe('Declined.');
    await notify(stripe.event(stripe.confirm(intent)));
    expect(await states(order)).toEqual(['paid', 'completed']);
  });

  it('offers a new payment when a bank debit bounces', async () => {
    const { order, intent } = await begun();
    await notify(stripe.event(Object.assign(intent, { status: 'processing' })));
    expect(await states(order)).toEqual(['awaiting_payment', 'processing']);
    await notify(stripe.event(Object.assign(intent, { status: 'requires_payment_method' })));
    expect([intent.status, ...(await states(order))]).toEqual(['canceled', 'awaiting_payment', 'failed', 'new']);
  });

  it('holds no lock while Stripe is asked', async () => {
    const order = await kettleOrder();
    let locking: Promise<unknown> | undefined;
    stripe.meanwhile = () =>
      (locking = shop.database.query('select from "order", payment_request for update nowait')).catch(() => {});
    await succeeded(ask(order));
    await expect(locking).resolves.toBeDefined();
  });

  it('answers 502 while Stripe is out of reach or rejects the key, and goes on afterwards', async () => {
    const order = await kettleOrder();
    for (const status of [503, 401]) {
      stripe.outage = [status, { error: { message: 'About sk_fake' } }];
      expect(await ask(order)).toMatchObject({ status: 502, text: expect.not.stringContaining('sk_fake') });
    }
    stripe.outage = undefined;
    expect((await succeeded(ask(order))).state).toBe('processing');
  });

  it('fails the request with the reason when Stripe refuses the amount', async () => {
    const { request } = await begun('CARD', { KETTLE: 30_000 });
    expect(request).toMatchObject({ state: 'failed', responseData: { error: 'The amount is out of range.' } });
  });

  it("leaves the choice of capturing or authorizing to the method's settings", async () => {
    const order = await kettleOrder();
    expect((await ask(order, 'HOLD', { action: 'capture' })).status).toBe(422);
    expect((await ask(order, 'CARD', { action: 'authorize' })).status).toBe(422);
  });

  it('needs each key in its own setting', async () => {
    const answer = await addMethod('BAD', { publishable_key: 'sk_fake', webhook_secret: null });
    expect(violatedPaths(answer)).toEqual([
      'gatewayConfig.config[publishable_key]',
      'gatewayConfig.config[webhook_secret]',
    ]);
  });
});

describe('webhooks', () => {
  it('may come twice, at once and out of order', async () => {
    const { order, intent } = await begun();
    const early = stripe.event(Object.assign(intent, { status: 'processing' }));
    const late = stripe.event(stripe.confirm(intent));
    await notify(late, late, late);
    await notify(early);
    expect([stripe.refunds, await states(order)]).toEqual([[], ['paid', 'completed']]);
  });

  it('are refused unless they are signed, fresh and unchanged', async () => {
    const { intent } = await begun();
    const { body, headers } = stripe.event(intent);
    for (const event of [
      stripe.event(intent, { secret: 'whsec_other' }),
      stripe.event(intent, { age: 600 }),
      { body: `${body} `, headers },
      { body: '', headers },
      { body, headers: { ...headers, 'stripe-signature': '' } },
    ]) {
      expect((await post(event)).status).toBe(400);
    }
    for (const code of ['TRANSFER', 'NONE']) {
      expect((await shop.http.post(`/payment-methods/${code}/webhook`, body, headers)).status).toBe(404);
    }
  });

  it('count for nothing that Stripe does not confirm', async () => {
    const { order, intent } = await begun();
    const foreign = [
      {},
      { cartwright_request: 'x' },
      { cartwright_request: crypto.randomUUID() },
    ] as (typeof intent.metadata)[];
    await notify(
      stripe.event({ ...intent, status: 'succeeded' }),
      ...foreign.map((metadata) => stripe.event({ ...intent, metadata })),
    );
    expect(await states(order)).toEqual(['awaiting_payment', 'new']);
  });

  it('may be lost', async () => {
    const { order, intent } = await begun();
    stripe.confirm(intent);
    await letTimePass();
    expect(await states(order)).toEqual(['paid', 'completed']);
  });
});

describe('an authorization', () => {
  it('is captured when an administrator completes the payment', async () => {
    const { order, intent } = await confirmed('HOLD');
    expect([intent.amount_received, ...(await states(order))]).toEqual([0, 'authorized', 'authorized']);
    expect((await admin.patch(`${paymentOf(order)}/complete`, {})).body.state).toBe('completed');
    expect([intent.amount_received, ...(await states(order))]).toEqual([5300, 'paid', 'completed']);
    expect((await admin.patch(`${paymentOf(order)}/complete`, {})).status).toBe(422);
  });

  it('is needed before an administrator can complete the payment', async () => {
    const { order } = await begun('HOLD');
    expectRefusal(await admin.patch(`${paymentOf(order)}/complete`, {}), 'holds no money');
  });

  it('is released when the order is cancelled', async () => {
    const { order, intent } = await confirmed('HOLD');
    await cancel(order);
    await shop.jobs.drain();
    expect([intent.status, ...(await states(order))]).toEqual(['canceled', 'cancelled', 'cancelled']);
  });

  it('that has lapsed cannot be captured, and leaves the order to be paid again', async () => {
    const { order, intent } = await confirmed('HOLD');
    intent.status = 'canceled';
    expectRefusal(await admin.patch(`${paymentOf(order)}/complete`, {}), 'not captured');
    expect(await states(order)).toEqual(['awaiting_payment', 'cancelled', 'new']);
  });

  it("that is captured in part in Stripe's dashboard pays nothing, and is reported", async () => {
    const { order, request, intent } = await confirmed('HOLD');
    await notify(stripe.event(stripe.take(intent, 5000)));
    expect([announced(), await states(order)]).toEqual([['payment.unmatched'], ['authorized', 'authorized']]);
    expect((await admin.get(adminIri('payment-requests?funds=unmatched'))).body['hydra:member']).toMatchObject([
      { hash: request.hash, funds: 'unmatched', responseData: { error: 'Stripe has 5000 usd, not 5300 usd.' } },
    ]);
  });
});

describe('money that pays for nothing', () => {
  it('goes back, once, if it arrives after the order was cancelled', async () => {
    const { order, intent } = await begun();
    intent.status = 'processing';
    await cancel(order);
    await shop.jobs.drain();
    const event = stripe.event(stripe.take(intent));
    await notify(event, event);
    await notify(event);
    expect(stripe.refunds).toMatchObject([{ amount: 5300 }]);
    expect([announced(), await states(order)]).toEqual([['payment.returned'], ['cancelled', 'cancelled']]);

    await notify(stripe.event(Object.assign(stripe.refunds[0], { status: 'failed' })));
    expect(announced()).toEqual(['payment.returned', 'payment.unmatched']);
  });

  it('goes back if the order is cancelled during the capture', async () => {
    const { order } = await confirmed('HOLD');
    stripe.meanwhile = () => cancel(order);
    expect((await admin.patch(`${paymentOf(order)}/complete`, {})).status).toBe(422);
    expect(stripe.refunds).toMatchObject([{ amount: 5300 }]);
  });

  it('goes back if the shopper has paid by another method too', async () => {
    const { order, intent } = await begun();
    await succeeded(ask(order, 'TRANSFER'));
    await succeeded(admin.patch(`${paymentOf(order)}/complete`, {}));
    await notify(stripe.event(stripe.confirm(intent)));
    expect([stripe.refunds.length, await states(order)]).toEqual([1, ['paid', 'completed']]);
  });

  it('is not what a method that was left behind brings for an unpaid order', async () => {
    const { order, intent } = await begun();
    await succeeded(ask(order, 'TRANSFER'));
    await notify(stripe.event(stripe.confirm(intent)));
    expect([stripe.refunds, await states(order)]).toEqual([[], ['paid', 'completed']]);
    expect((await admin.get(paymentOf(order))).text).toContain('payment-methods/CARD');
  });

  it.each([{ amount: 5299 }, { currency: 'eur' }])('goes back if Stripe has taken %j', async (other) => {
    const { order, intent } = await begun();
    await notify(stripe.event(stripe.confirm(Object.assign(intent, other))));
    expect([stripe.refunds.length, await states(order)]).toEqual([1, ['awaiting_payment', 'new']]);
  });

  it('cannot come from an order that is cancelled while its intent is made', async () => {
    const order = await kettleOrder();
    stripe.meanwhile = () => cancel(order);
    expect(await succeeded(ask(order))).toMatchObject({ state: 'cancelled', responseData: [] });
  });
});

describe('refunds', () => {
  const refundOne = (order: Order, fields = {}) =>
    succeeded(admin.post(`${paymentOf(order)}/refunds`, { units: [{ item: order.items[0].id, count: 1 }], ...fields }));
  const stateOf = async (refund: { '@id': string }) => (await admin.get(refund['@id'])).body.state;

  it("give back some units, and Sylius's refund the rest, each only once Stripe has", async () => {
    const { order } = await confirmed('CARD', { KETTLE: 2 });
    await refundOne(order);
    await shop.jobs.drain();
    expect((await admin.patch(`${paymentOf(order)}/refund`, {})).body.state).toBe('completed');
    expect(await states(order)).toEqual(['partially_refunded', 'completed']);
    await shop.jobs.drain();
    expect(stripe.refunds.map(({ amount }) => amount)).toEqual([4800, 5300]);
    expect([announced(), await states(order)]).toEqual([times(2, () => 'order.refunded'), ['refunded', 'refunded']]);
  });

  it('follow Stripe from pending to done to bounced, whatever old events say', async () => {
    const { order } = await confirmed();
    stripe.refundStatus = 'pending';
    const refund = await refundOne(order);
    await shop.jobs.drain();
    expect(await stateOf(refund)).toBe('pending');
    const done = stripe.event(Object.assign(stripe.refunds[0], { status: 'succeeded' }));
    await notify(done, done);
    expect(await stateOf(refund)).toBe('completed');
    stripe.refunds[0].status = 'failed';
    await notify(done);
    expect([await stateOf(refund), ...(await states(order))]).toEqual(['failed', 'paid', 'completed']);
    expect(announced()).toEqual(['order.refunded', 'order.refund_failed']);
  });

  it('fail if the money has been refunded in the dashboard', async () => {
    const { order, intent } = await confirmed();
    stripe.refunds.push({ ...intent, id: 're_dashboard', object: 'refund', payment_intent: intent.id, metadata: {} });
    await succeeded(admin.patch(`${paymentOf(order)}/refund`, {}));
    await shop.jobs.drain();
    expect([announced(), await states(order)]).toEqual([['order.refund_failed'], ['paid', 'completed']]);
  });

  it('are made once, even if the retry after a crash outlives the idempotency key', async () => {
    const refund = await refundOne((await confirmed('CARD', { KETTLE: 3 })).order);
    crashAfterNextCall();
    await shop.jobs.drain();
    expect([stripe.refunds.length, await stateOf(refund)]).toEqual([1, 'pending']);
    stripe.keys.clear();
    await letTimePass();
    expect([stripe.refunds.length, await stateOf(refund)]).toEqual([1, 'completed']);
  });

  it.each([
    ['JPY', 48, [22, 21, 5]],
    ['KWD', 48_200, [21_600, 21_600, 5000]],
  ])('add up to the charge in %s', async (code, charged, refunded) => {
    await shop.database.query('update currency set code = $1', [code]);
    const { order, intent } = await confirmed('CARD', { APRON_LARGE: 2 }).finally(() =>
      shop.database.query("update currency set code = 'USD'"),
    );
    expect(intent).toMatchObject({ currency: code.toLowerCase(), amount_received: charged });
    for (const refund of [refundOne, refundOne, () => admin.patch(`${paymentOf(order)}/refund`, {})]) {
      await refund(order);
      await shop.jobs.drain();
    }
    expect(stripe.refunds.map(({ amount }) => amount)).toEqual(refunded);
    expect(await states(order)).toEqual(['refunded', 'refunded']);
  });
});

describe('after a crash between a call and its record', () => {
  it('the shopper gets the intent that was made', async () => {
    const order = await kettleOrder();
    crashAfterNextCall();
    expect((await ask(order)).status).toBe(500);
    const { responseData } = await succeeded(ask(order));
    expect(stripe.intents.map(({ id }) => id)).toEqual([responseData.paymentIntent]);
  });

  it('a capture is recorded without anybody asking again', async () => {
    const { order, intent } = await confirmed('HOLD');
    crashAfterNextCall();
    expect((await admin.patch(`${paymentOf(order)}/complete`, {})).status).toBe(500);
    expect([intent.status, ...(await states(order))]).toEqual(['succeeded', 'authorized', 'authorized']);
    await letTimePass();
    expect(await states(order)).toEqual(['paid', 'completed']);
  });
});
