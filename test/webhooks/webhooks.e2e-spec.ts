import { Module } from '@nestjs/common';
import { Webhook } from 'standardwebhooks';
import { HooksFor, refused, type ResourceHooks, type Write } from '#lib/api';
import { CustomerGroup } from '#lib/customers';
import { DELIVER_WEBHOOK, PRUNE_WEBHOOKS, Webhooks, WebhooksModule } from '#lib/live';
import { OrderEvents } from '#lib/orders';
import { expectRefusal, violatedPaths } from '../support/answers.js';
import {
  checkOut,
  complete,
  type HttpClient,
  readyCart,
  shop as graph,
  signInAdmin,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { adminIri } from '../support/paths.js';
import { type Received, type Receiver, startReceiver } from './receiver.js';

@HooksFor(CustomerGroup)
class GroupWebhooks implements ResourceHooks<CustomerGroup> {
  constructor(private readonly webhooks: Webhooks) {
    webhooks.declare('customer_group.saved', 'A customer group is made or changed.');
  }

  afterSave({ code }: CustomerGroup, write: Write) {
    return this.webhooks.send(write, 'customer_group.saved', () => ({ code }));
  }
}

@Module({ imports: [WebhooksModule], providers: [GroupWebhooks] })
class GroupWebhooksModule {}

let shop: TestApp;
let admin: HttpClient;
let receiver: Receiver;
const whenPlaced = jest.fn();

beforeAll(async () => {
  receiver = await startReceiver();
  const env = { CARTWRIGHT_WEBHOOK_PRIVATE_TARGETS: '127.0.0.1', CARTWRIGHT_WEBHOOK_TIMEOUT: '1s' };
  shop = await startApp({ env, plugins: [GroupWebhooksModule] });
  shop.app.get(OrderEvents).on('placed', whenPlaced);
  await shop.load(graph);
  admin = await signInAdmin(shop.http);
});
afterEach(async () => {
  await shop.jobs.clear();
  await shop.database.query('delete from webhook_endpoint');
  receiver.reset();
});
afterAll(async () => {
  await shop.close();
  receiver.close();
});

const ENDPOINTS = adminIri('webhook-endpoints');
const subscribe = (fields = {}) => succeeded(admin.post(ENDPOINTS, { url: `${receiver.url}/hooks`, ...fields }));
const verified = (secret: string, { body, headers }: Received) => {
  new Webhook(secret).verify(body, headers);
  return JSON.parse(body);
};
const dataByType = (secret: string) =>
  Object.fromEntries(receiver.received.map((each) => verified(secret, each)).map(({ type, data }) => [type, data]));
const log = async (query = '') => (await succeeded(admin.get(adminIri(`webhook-deliveries${query}`))))['hydra:member'];
const answerWith = (status: number, headers = {}) => {
  receiver.answer = (response) => response.writeHead(status, headers).end('Sorry');
};

async function placeOrder() {
  const order = await checkOut(shop.http, { KETTLE: 1 });
  await shop.jobs.drain();
  return order;
}

describe('events', () => {
  it("tell of an order's life, signed so that the official library accepts them", async () => {
    const { secret } = await subscribe();
    const order = await checkOut(shop.http, { KETTLE: 2 });
    await succeeded(admin.patch(adminIri(`payments/${order.payments[0].id}/complete`), {}));
    await succeeded(admin.patch(adminIri(`shipments/${order.shipments[0].id}/ship`), { trackingCode: 'Ü-1' }));
    await shop.jobs.drain();

    const events = dataByType(secret);
    expect(Object.keys(events).sort()).toEqual(['order.fulfilled', 'order.paid', 'order.placed', 'order.shipped']);
    expect(events['order.placed'].order).toMatchObject({
      number: order.number,
      paymentState: 'awaiting_payment',
      total: 10_100,
      customer: { email: 'guest@example.com' },
      shippingAddress: { city: 'London' },
      items: [{ variantCode: 'KETTLE', productName: 'Kettle', quantity: 2, total: 9600 }],
    });
    expect(events['order.shipped'].shipment).toMatchObject({ methodCode: 'POST', tracking: 'Ü-1' });
    expect(events['order.paid'].order.version).toBeGreaterThan(events['order.placed'].order.version);
    expect((await admin.get(events['order.paid'].order['@id'])).body.number).toBe(order.number);
  });

  it('tell of cancelled, returned and refunded units by the count', async () => {
    const { secret } = await subscribe({
      eventTypes: ['order.units_cancelled', 'order.units_returned', 'order.refunded'],
    });
    const order = await checkOut(shop.http, { KETTLE: 50_000 });
    const [url, payment] = [adminIri(`orders/${order.tokenValue}`), adminIri(`payments/${order.payments[0].id}`)];
    const units = [{ item: order.items[0].id, count: 20_000 }];
    await succeeded(admin.patch(`${payment}/complete`, {}));
    await succeeded(admin.post(`${url}/cancel-units`, { units }));
    await succeeded(admin.patch(adminIri(`shipments/${order.shipments[0].id}/ship`), {}));
    await succeeded(admin.post(`${url}/return-units`, { units, restock: true }));
    await succeeded(admin.post(`${payment}/refunds`, { units }));
    await shop.jobs.drain();

    const told = [{ variantCode: 'KETTLE', count: 20_000, amount: 96_000_000 }];
    expect(dataByType(secret)).toMatchObject({
      'order.units_cancelled': { units: told },
      'order.units_returned': { units: told, restocked: true },
      'order.refunded': { refund: { id: 1, units: told }, order: { refundedTotal: 96_000_000 } },
    });
  });

  it('go only to the enabled endpoints that want them', async () => {
    await subscribe({ url: `${receiver.url}/cancelled`, eventTypes: ['order.cancelled'] });
    await subscribe({ url: `${receiver.url}/paid`, eventTypes: ['order.paid'] });
    await subscribe({ url: `${receiver.url}/disabled`, enabled: false });
    await succeeded(admin.patch(adminIri(`orders/${(await placeOrder()).tokenValue}/cancel`), {}));
    await shop.jobs.drain();
    expect(receiver.received.map(({ path }) => path)).toEqual(['/cancelled']);
  });

  it('are not sent if their transaction rolls back', async () => {
    await subscribe();
    whenPlaced.mockRejectedValueOnce(refused('A later listener objects.'));
    expect((await complete(shop.http, await readyCart(shop.http, { KETTLE: 1 }))).status).toBe(422);
    await shop.jobs.drain();
    expect([await log(), receiver.received]).toEqual([[], []]);
  });

  it('cost a checkout no statement without an endpoint, and two with one', async () => {
    const completing = async () => {
      const cart = await readyCart(shop.http, { KETTLE: 1 });
      return shop.statementsOf(() => succeeded(complete(shop.http, cart)));
    };
    const without = await completing();
    expect(without.join()).not.toContain('webhook');
    await subscribe();
    expect(await completing()).toHaveLength(without.length + 2);
  });

  it("may be a plugin's own", async () => {
    expect((await admin.get(`${ENDPOINTS}/event-types`)).body['customer_group.saved']).toContain('customer group');
    const { secret } = await subscribe({ eventTypes: ['customer_group.saved'] });
    await succeeded(admin.post(adminIri('customer-groups'), { code: 'TRADE', name: 'Trade' }));
    await shop.jobs.drain();
    expect(verified(secret, receiver.received[0])).toMatchObject({ data: { code: 'TRADE' } });
  });
});

describe('an endpoint', () => {
  it('shows its secret once, and stores it encrypted', async () => {
    const endpoint = await subscribe();
    const seen = [
      (await admin.get(endpoint['@id'])).text,
      (await admin.get(ENDPOINTS)).text,
      (await admin.put(endpoint['@id'], { description: 'ERP' })).text,
      JSON.stringify(await shop.database.query('select * from webhook_endpoint')),
    ];
    expect(endpoint.secret).toMatch(/^whsec_.{44}$/);
    expect(seen.join()).not.toContain(endpoint.secret.slice(6));
  });

  it('signs with both secrets for a day after a rotation', async () => {
    const former = await subscribe();
    const { secret } = await succeeded(admin.patch(`${former['@id']}/rotate-secret`, {}));
    await placeOrder();
    await shop.database.query("update webhook_endpoint set secret_rotated_at = now() - interval '25 hours'");
    await placeOrder();
    const [early, late] = receiver.received;
    expect(verified(former.secret, early)).toEqual(verified(secret, early));
    expect(verified(secret, late).type).toBe('order.placed');
    expect(() => verified(former.secret, late)).toThrow();
  });

  it.each([
    [{ url: '' }, 'url'],
    [{ url: 'not a URL' }, 'url'],
    [{ eventTypes: [] }, 'eventTypes'],
    [{ eventTypes: { a: 1 } }, 'eventTypes'],
    [{ eventTypes: ['order.payed'] }, 'eventTypes'],
  ])('is refused with %j', async (fields, path) => {
    expect(violatedPaths(await admin.post(ENDPOINTS, { url: receiver.url, ...fields }))).toEqual([path]);
  });

  it('may be named by a host whose address is allowed', async () => {
    await subscribe({ url: `http://localhost:${receiver.port}/` });
    await placeOrder();
    expect(await log()).toMatchObject([{ state: 'delivered' }]);
  });

  it('is disabled when it answers 410', async () => {
    const endpoint = await subscribe();
    answerWith(410);
    await placeOrder();
    const [delivery] = await log();
    expect([delivery.state, (await admin.get(endpoint['@id'])).body.enabled]).toEqual(['failed', false]);
    expectRefusal(await admin.post(`${delivery['@id']}/replay`, {}), 'disabled');
  });

  it('gets no retry once it is disabled or deleted', async () => {
    const [disabled, deleted] = [await subscribe(), await subscribe()];
    answerWith(500);
    await placeOrder();
    await succeeded(admin.put(disabled['@id'], { enabled: false }));
    await succeeded(admin.delete(deleted['@id']));
    await shop.skipPauses();
    expect(receiver.received).toHaveLength(2);
    expect(await log()).toMatchObject([{ state: 'failed' }]);
  });
});

describe('a delivery', () => {
  it('is retried under the same id, and logs each attempt', async () => {
    await subscribe();
    answerWith(503);
    await placeOrder();
    answerWith(202);
    await shop.skipPauses();
    const [delivery] = await log();
    expect(delivery).toMatchObject({
      state: 'delivered',
      nextAttemptAt: null,
      attempts: [{ status: 503, detail: 'Sorry' }, { status: 202 }],
    });
    expect(receiver.received.map(({ headers }) => headers['webhook-id'])).toEqual([delivery.eventId, delivery.eventId]);
  });

  it('fails after ten attempts with growing pauses, and can then be replayed', async () => {
    const { secret } = await subscribe();
    answerWith(500);
    await placeOrder();
    const pauses: number[] = [];
    for (let retry = 1; retry <= 9; retry++) {
      const wait = 'select extract(epoch from start_after - now())::float8 as seconds from pgboss.job where name = $1';
      pauses.push((await shop.database.query<{ seconds: number }>(wait, [DELIVER_WEBHOOK]))[0].seconds);
      await shop.skipPauses();
    }
    expect(pauses).toEqual(pauses.toSorted((a, b) => a - b));
    expect(Math.floor(pauses.reduce((a, b) => a + b) / 86_400)).toBe(3);
    const [failed] = await log('?state=failed');
    expect(failed.attempts).toHaveLength(10);

    answerWith(200);
    expect((await admin.post(`${failed['@id']}/replay`, {})).body).toMatchObject({ state: 'pending', attempts: [] });
    await shop.jobs.drain();
    expect(await log(`?eventId=${failed.eventId}`)).toMatchObject([{ state: 'delivered' }, { state: 'failed' }]);
    expect(verified(secret, receiver.received[10])).toEqual(verified(secret, receiver.received[0]));
  });

  it('is sent again if its attempt could not be logged', async () => {
    await subscribe();
    await checkOut(shop.http, { KETTLE: 1 });
    const crash = jest.spyOn(shop.database, 'transaction').mockRejectedValueOnce(new Error('The process died.'));
    await shop.jobs.drain();
    crash.mockRestore();
    await shop.skipPauses();
    expect(receiver.received).toHaveLength(2);
    expect(await log()).toMatchObject([{ state: 'delivered' }]);
  });

  it('follows no redirect', async () => {
    await subscribe();
    answerWith(307, { location: `${receiver.url}/elsewhere` });
    await placeOrder();
    expect(receiver.received.map(({ path }) => path)).toEqual(['/hooks']);
    expect(await log()).toMatchObject([{ state: 'pending', attempts: [{ status: 307 }] }]);
  });

  it.each<[string, Receiver['answer'], object]>([
    ['never comes', () => {}, { status: null, detail: 'No answer came within 1 s.' }],
    ['stalls', (response) => response.write('\0So'), { status: 200, detail: 'So' }],
    ['goes on and on', (response) => response.write('x'.repeat(1e6)), { status: 200, detail: 'x'.repeat(1024) }],
    ['is cut off', (response) => response.destroy(), { status: null }],
  ])('ends when the answer %s', async (_, answer, attempt) => {
    await subscribe();
    receiver.answer = answer;
    await placeOrder();
    expect((await log())[0].attempts).toMatchObject([attempt]);
  });

  it('leaves the log after 30 days', async () => {
    await subscribe();
    await placeOrder();
    await shop.database.query("update webhook_delivery set created_at = now() - interval '31 days'");
    await shop.jobs.enqueue(shop.database, PRUNE_WEBHOOKS);
    await placeOrder();
    expect(await log()).toHaveLength(1);
  });
});

describe('without the setting that allows private targets', () => {
  let strict: TestApp;

  beforeAll(async () => {
    strict = await startApp({ env: { DATABASE_URL: shop.settings.databaseUrl } });
  });
  afterAll(() => strict.close());

  it('a loopback address cannot be saved', async () => {
    const answer = await (await signInAdmin(strict.http)).post(ENDPOINTS, { url: receiver.url });
    expectRefusal(answer, 'CARTWRIGHT_WEBHOOK_PRIVATE_TARGETS');
  });

  it.each(['127.0.0.1', 'localhost'])('no connection is made to a stored endpoint on %s', async (host) => {
    await subscribe({ url: `http://${host}:${receiver.port}/` });
    await checkOut(strict.http, { KETTLE: 1 });
    await strict.jobs.drain();
    expect(receiver.connections).toBe(0);
    expect((await log())[0].attempts[0].detail).toContain('not on the public internet');
  });
});
