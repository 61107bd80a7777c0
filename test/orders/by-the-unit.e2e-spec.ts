import { rmSync } from 'node:fs';
import { OrderEvents, Refunds } from '#lib/orders';
import { type GatewayAction, PaymentGateways } from '#lib/payments';
import { Mailer } from '#lib/platform';
import { Refunds1797873049072 as RefundsMigration } from '../../migrations/1797873049072-Refunds.js';
import { expectRefusal, tally, violatedPaths } from '../support/answers.js';
import {
  ADMIN,
  checkOut,
  shopWith,
  signInAdmin,
  signInCustomer,
  startApp,
  succeeded,
  type TestApp,
} from '../support/index.js';
import { ADMIN_API, urlOf } from '../support/paths.js';
import { times } from '../support/times.js';
import { promotion } from './fixtures.js';
import { stepsOn } from './steps.js';

let shop: TestApp;
let admin: TestApp['http'];
const askGateway = jest.fn<ReturnType<GatewayAction>, Parameters<GatewayAction>>();

const capture: GatewayAction = ({ payload }) =>
  payload === null
    ? { state: 'processing' }
    : { state: 'completed', paymentTransition: payload === 'good' ? 'complete' : 'fail' };

beforeAll(async () => {
  shop = await startApp();
  shop.app.get(PaymentGateways).register('card', { actions: { capture, refund: askGateway } });
  shop.app.get(PaymentGateways).register('voucher', { actions: { capture } });
  const method = (name: string) => ({
    code: name.toUpperCase(),
    channels: ['@web'],
    gatewayConfig: `@${name}`,
    position: 1,
  });
  await shop.load(
    shopWith({
      ...promotion('order_fixed_discount', { WEB: { amount: 100 } }),
      GatewayConfig: Object.fromEntries(
        ['card', 'voucher'].map((name) => [name, { gatewayName: name, factoryName: name }]),
      ),
      PaymentMethod: { by_card: method('card'), by_voucher: method('voucher') },
    }),
  );
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());
beforeEach(async () => {
  askGateway.mockReset();
  await shop.jobs.clear();
  await shop.database.query(`update product_variant set on_hand = 10, on_hold = 0 where tracked`);
});

/** Three aprons at 15.00, with 1.00 off and 20% tax, cost 17.60, 17.60 and 17.60. With shipping that is 57.80. */
const place = async (quantities: Record<string, number> = { APRON_SMALL: 3 }) =>
  stepsOn(admin, await checkOut(shop.http, quantities));
type Steps = Awaited<ReturnType<typeof place>>;

async function paid(quantities?: Record<string, number>) {
  const steps = await place(quantities);
  await succeeded(steps.pay());
  return steps;
}

const payBy = ({ order }: Steps, paymentMethodCode: string, payload: unknown) =>
  succeeded(
    shop.http.post(`${urlOf(order)}/payment-requests`, { paymentId: order.payments[0].id, paymentMethodCode, payload }),
  );

async function paidBy(method: string) {
  const steps = await place();
  await payBy(steps, method, 'good');
  return steps;
}

async function stock() {
  const [row] = await shop.database.query(`select on_hand, on_hold from product_variant where code = 'APRON_SMALL'`);
  return row;
}

const unitsOf = async ({ order }: Steps) =>
  (await succeeded(admin.get(`${ADMIN_API}/order-items/${order.items[0].id}/units`)))['hydra:member'];
const statesOf = async (steps: Steps) => (await unitsOf(steps)).map(({ state }: { state: string }) => state);

describe('shipping', () => {
  it('sends part of an order in a shipment of its own, and fulfils it with the rest', async () => {
    const steps = await paid();
    const part = await succeeded(steps.ship(2, { trackingCode: 'AB1' }));
    expect(part).toMatchObject({ state: 'shipped', tracking: 'AB1' });
    expect((await succeeded(admin.get(part['@id']))).units).toHaveLength(2);
    expect(await steps.summary()).toMatchObject({
      ...{ state: 'new', shippingState: 'partially_shipped', total: 5780 },
      items: [{ unshipped: 1, shipped: 2 }],
      shipments: [
        { state: 'ready', units: [{ count: 1 }] },
        { id: part.id, units: [{ count: 2 }] },
      ],
    });
    expect((await succeeded(steps.ship(1))).id).toBe(steps.order.shipments[0].id);
    expect(await steps.summary()).toMatchObject({ state: 'fulfilled', shippingState: 'shipped' });
  });

  it("splits off units by id, for Sylius's operation to send", async () => {
    const steps = await place();
    const [first, , third] = await unitsOf(steps);
    const split = await steps.split([first['@id'], third.id]);
    expect(split).toMatchObject({ status: 201, body: { state: 'ready' } });
    await succeeded(admin.patch(`${split.body['@id']}/ship`, {}));
    expect(await statesOf(steps)).toEqual(['shipped', 'unshipped', 'shipped']);
    expectRefusal(await steps.split('all'), 'Leave at least one unit');
    expectRefusal(await steps.ship([first.id]), 'waiting in this shipment');
    expectRefusal(await steps.ship(1, {}, split.body.id), 'only while it is');
  });
});

describe('cancelling units', () => {
  it('before the payment lowers what is due and releases their hold', async () => {
    const steps = await place();
    expect(await succeeded(steps.cancel(1))).toMatchObject({ total: 5780, waivedTotal: 1760, dueTotal: 4020 });
    expect(await stock()).toEqual({ on_hand: 10, on_hold: 2 });
    expect(await succeeded(steps.pay())).toMatchObject({ amount: 4020 });
    expect(await stock()).toEqual({ on_hand: 8, on_hold: 0 });
    expect(await steps.summary()).toMatchObject({ paymentState: 'paid', refundableTotal: 4020 });
    expectRefusal(await steps.refund(3), 'this item has 2');
  });

  it('after the payment restocks them and leaves them to refund', async () => {
    const steps = await paid();
    expect((await succeeded(steps.cancel(1))).items[0]).toMatchObject({ toRefund: { count: 1, amount: 1760 } });
    expect(await stock()).toEqual({ on_hand: 8, on_hold: 0 });
    await succeeded(steps.refund(1));
    expect((await unitsOf(steps))[0]).toMatchObject({ state: 'cancelled', settlement: 'refunded', shipmentId: null });
  });

  it.each([
    ['completes', 'good', { paidTotal: 5780, waivedTotal: 0, items: [{ toRefund: { amount: 1760 } }] }],
    ['fails', 'bad', { paidTotal: 0, waivedTotal: 1760, dueTotal: 4020 }],
  ])('while a gateway is collecting keeps the amount until the payment %s', async (_, payload, expected) => {
    const steps = await place();
    const request = await payBy(steps, 'CARD', null);
    await succeeded(steps.cancel(1));
    expect((await steps.payment()).amount).toBe(5780);
    await succeeded(shop.http.put(request['@id'], { payload }));
    expect(await steps.summary()).toMatchObject(expected);
  });

  it('fulfils an order whose other units have been sent', async () => {
    const steps = await paid();
    await succeeded(steps.ship(1));
    expect(await succeeded(steps.cancel('all'))).toMatchObject({
      ...{ state: 'fulfilled', shippingState: 'shipped' },
      shipments: [{ state: 'cancelled', units: [] }, { state: 'shipped' }],
    });
  });

  it('cancels the order with its last unit', async () => {
    const steps = await place();
    await succeeded(steps.cancel(1));
    expect(await succeeded(steps.cancel(2))).toMatchObject({
      state: 'cancelled',
      paymentState: 'cancelled',
      dueTotal: 0,
    });
    expect(await stock()).toEqual({ on_hand: 10, on_hold: 0 });
  });

  it('works for what needs no shipping, which is delivered once it is paid', async () => {
    const steps = await place({ RECIPES: 2 });
    expect(await succeeded(steps.cancel(1))).toMatchObject({ state: 'new', dueTotal: 850 });
    await succeeded(steps.pay());
    expect(await statesOf(steps)).toEqual(['cancelled', 'shipped']);
  });
});

describe('cancelling the whole order', () => {
  it.each([
    ['unpaid', place],
    ['paid', paid],
  ])('when it is %s and partly sent leaves the sent units with the buyer', async (_, start) => {
    const steps = await start();
    await succeeded(steps.ship(1));
    await succeeded(steps.cancel(1));
    await succeeded(steps.cancelOrder());
    expect(await statesOf(steps)).toEqual(['shipped', 'cancelled', 'cancelled']);
    expect(await stock()).toEqual({ on_hand: 9, on_hold: 0 });
    await succeeded(steps.takeBack(1, true));
    expect(await stock()).toEqual({ on_hand: 10, on_hold: 0 });
  });

  it('when it is sent in full takes all back, once', async () => {
    const steps = await place();
    await succeeded(steps.ship('all'));
    await succeeded(steps.cancelOrder());
    expect(await statesOf(steps)).toEqual(times(3, () => 'returned'));
    expect((await steps.takeBack(1, true)).status).toBe(422);
    expect(await stock()).toEqual({ on_hand: 10, on_hold: 0 });
  });
});

describe('returning units', () => {
  it('restocks them only if asked', async () => {
    const steps = await paid();
    expectRefusal(await steps.takeBack(1, true), 'this item has 0');
    await succeeded(steps.ship('all'));
    await succeeded(steps.takeBack(1, false));
    expect(await stock()).toEqual({ on_hand: 7, on_hold: 0 });
    expect(await succeeded(steps.takeBack(1, true))).toMatchObject({ state: 'fulfilled', items: [{ returned: 2 }] });
    expect(await stock()).toEqual({ on_hand: 8, on_hold: 0 });
  });

  it('before the payment lowers what is due', async () => {
    const steps = await place();
    await succeeded(steps.ship('all'));
    expect(await succeeded(steps.takeBack(1, false))).toMatchObject({ dueTotal: 4020 });
    expect(await stock()).toEqual({ on_hand: 9, on_hold: 2 });
  });
});

describe('a refund', () => {
  it('gives back what each unit has cost, odd cents included', async () => {
    // 7 x 15.00 less 1.00 is 104.00, and the tax is 20.80.
    const steps = await paid({ APRON_SMALL: 7 });
    const amounts = [];
    for (const { id } of await unitsOf(steps)) amounts.push((await succeeded(steps.refund([id]))).amount);
    expect(amounts).toEqual([1783, 1782, 1783, 1783, 1783, 1783, 1783]);
    expect(await steps.summary()).toMatchObject({ paymentState: 'partially_refunded', refundableTotal: 500 });
    expect(await succeeded(steps.refund([], { shipping: true }))).toMatchObject({ state: 'completed', amount: 500 });
    expect(await steps.summary()).toMatchObject({ paymentState: 'refunded', refundedTotal: 12_980 });
    expect((await steps.payment()).state).toBe('refunded');
  });

  it('can be quoted first, and takes shipping only once', async () => {
    const steps = await paid();
    expect(await succeeded(steps.quote(2, { shipping: true }))).toMatchObject({ amount: 4020, shippingAmount: 500 });
    expect(await steps.refunds()).toEqual([]);
    expect((await succeeded(steps.refund(2, { shipping: true }))).amount).toBe(4020);
    expect(violatedPaths(await steps.refund(1, { shipping: true }))).toEqual(['shipping']);
    expect((await succeeded(steps.refund('all', { shipping: true }))).amount).toBe(1760);
  });

  it('needs a completed payment', async () => {
    expectRefusal(await (await place()).refund(1), 'a refund needs');
  });

  it('of the whole payment, as Sylius has it, is for what is left', async () => {
    const steps = await paid();
    await succeeded(steps.refund(1));
    expect(await succeeded(steps.refundPayment())).toMatchObject({ state: 'refunded', amount: 5780 });
    expect((await steps.refunds())[1]).toMatchObject({ amount: 4020, scope: 'payment', units: [{ count: 2 }] });
    expect((await steps.refundPayment()).status).toBe(422);
  });

  it('is made once when ten ask for the same unit at once', async () => {
    const steps = await paidBy('CARD');
    const [{ id }] = await unitsOf(steps);
    expect(tally(await Promise.all(times(10, () => steps.refund([id]))))).toEqual({ 201: 1, 422: 9 });
    expect(tally(await Promise.all(times(10, () => steps.refund(1))))).toEqual({ 201: 2, 422: 8 });
    expect(await steps.summary()).toMatchObject({ refundingTotal: 5280, refundableTotal: 500 });
  });

  it('is taken off the sales in the statistics', async () => {
    const query = 'channelCode=WEB&interval=year&startDate=2020-01-01T00:00:00&endDate=2099-01-01T00:00:00';
    const sales = async () =>
      (await succeeded(admin.get(`${ADMIN_API}/statistics?${query}`))).businessActivitySummary.totalSales;
    const before = await sales();
    const steps = await place();
    for (const step of [() => steps.cancel(1), steps.pay, () => steps.refund(1)]) await succeeded(step());
    expect((await sales()) - before).toBe(1760 + 500);
  });
});

describe('a refund through a gateway', () => {
  const settle = (hash: string, state: 'completed' | 'failed' | 'processing') =>
    shop.app.get(Refunds).settle(hash, { state });

  it('is pending until a job has asked, with no lock on the order', async () => {
    const steps = await paidBy('CARD');
    const { hash, state } = await succeeded(steps.refund(1));
    expect(state).toBe('pending');
    expectRefusal(await steps.refundPayment(), 'is pending');
    askGateway.mockImplementation(async () => {
      await succeeded(steps.ship(1));
      return { state: 'completed', responseData: { id: 're_1' } };
    });
    await shop.jobs.drain();
    expect(askGateway.mock.calls.map(([request]) => request)).toMatchObject([
      { hash, amount: 1760, payment: { amount: 5780 } },
    ]);
    expect(await steps.refunds()).toMatchObject([{ state: 'completed', responseData: { id: 're_1' } }]);
    expect(await steps.summary()).toMatchObject({
      paymentState: 'partially_refunded',
      refundingTotal: 0,
      refundedTotal: 1760,
    });
  });

  it('frees its units and the shipping when it fails', async () => {
    const steps = await paidBy('CARD');
    await succeeded(steps.refund('all', { shipping: true }));
    askGateway.mockReturnValue({ state: 'failed' });
    await shop.jobs.drain();
    expect(await steps.summary()).toMatchObject({ paymentState: 'paid', refundableTotal: 5780 });
    expect((await succeeded(steps.refund('all', { shipping: true }))).amount).toBe(5780);
  });

  it('is asked for again under the same key when the gateway cannot tell', async () => {
    const steps = await paidBy('CARD');
    const { hash } = await succeeded(steps.refund(1));
    askGateway.mockRejectedValueOnce(new Error('The gateway timed out.')).mockReturnValue({ state: 'completed' });
    await shop.jobs.drain();
    expect(await steps.refunds()).toMatchObject([{ state: 'pending' }]);
    await shop.skipPauses();
    expect(askGateway.mock.calls.map(([request]) => request.hash)).toEqual([hash, hash]);
    expect(await steps.refunds()).toMatchObject([{ state: 'completed' }]);
  });

  it('is settled by webhooks that come twice, late or out of order', async () => {
    const steps = await paidBy('CARD');
    const { hash } = await succeeded(steps.refund('all', { shipping: true }));
    await Promise.all([settle(hash, 'completed'), settle(hash, 'completed')]);
    await settle(hash, 'processing');
    await shop.jobs.drain();
    expect(askGateway).not.toHaveBeenCalled();
    expect(await steps.summary()).toMatchObject({ paymentState: 'refunded', refundedTotal: 5780 });

    await settle(hash, 'failed');
    expect((await settle(hash, 'completed'))!.state).toBe('failed');
    expect(await steps.summary()).toMatchObject({ paymentState: 'paid', refundedTotal: 0, refundableTotal: 5780 });
    expect(await settle('0b9f6c1e-52d7-4c55-9a53-0d5f2f1c7a10', 'completed')).toBeUndefined();
  });

  it('can be settled by an administrator', async () => {
    const steps = await paidBy('CARD');
    const [first, second] = [await succeeded(steps.refund(1)), await succeeded(steps.refund(1))];
    expect((await succeeded(admin.patch(`${first['@id']}/complete`, {}))).state).toBe('completed');
    expect((await succeeded(admin.patch(`${second['@id']}/fail`, {}))).state).toBe('failed');
    expect((await admin.patch(`${second['@id']}/complete`, {})).status).toBe(422);
    expect(await steps.summary()).toMatchObject({ refundedTotal: 1760, refundableTotal: 4020 });
  });

  it('that cannot refund needs "manual"', async () => {
    const steps = await paidBy('VOUCHER');
    expectRefusal(await steps.refund(1), 'cannot refund');
    expect((await succeeded(steps.refund(1, { manual: true }))).state).toBe('completed');
  });
});

describe('choosing units', () => {
  it('refuses what cannot be met in full, and changes nothing', async () => {
    const [steps, other] = [await paid(), await paid()];
    const [[{ id }], [foreign], item] = [await unitsOf(steps), await unitsOf(other), steps.order.items[0].id];
    const before = await steps.summary();
    const faultIn = async (units: unknown) => violatedPaths(await steps.cancel(units))[0];
    expect(await faultIn([id, id])).toBe('units[1]');
    expect(await faultIn([foreign.id])).toBe('units[0]');
    expect(await faultIn([{ item: other.order.items[0].id }])).toBe('units[0].item');
    expect(await faultIn([{ item, count: 3 }, id])).toBe('units[0].count');
    expect(await faultIn([{ item, count: 0 }])).toBe('units[0].count');
    expect(await faultIn([{ item, state: 'lost' }])).toBe('units[0].state');
    expect(await faultIn([])).toBe('units');
    expect(await faultIn(times(2001, () => id))).toBe('units');
    for (const units of [null, 'some', [7], [{ item, cuont: 1 }], [{ item, count: 1.5 }], [{ item, count: null }]]) {
      expect((await steps.cancel(units)).status).toBe(400);
    }
    expect(await steps.summary()).toEqual(before);
  });

  it('by count refunds cancelled and returned units first, unless a state is named', async () => {
    const steps = await paid();
    await succeeded(steps.ship(2));
    await succeeded(steps.cancel(1));
    await succeeded(steps.refund(1));
    await succeeded(
      steps.refund([{ item: `${ADMIN_API}/order-items/${steps.order.items[0].id}`, count: 1, state: 'shipped' }]),
    );
    expect(await unitsOf(steps)).toMatchObject([
      { settlement: 'refunded' },
      { settlement: null },
      { settlement: 'refunded' },
    ]);
  });

  it('works on the plain form with an element for each unit', async () => {
    const steps = await paid({ RECIPES: 2 });
    const plain = ['legacy-1', 'legacy-2'].map((id) => ({
      id,
      adjustments: [{ type: 'order_promotion', amount: -50 }],
    }));
    await shop.database.query('update order_item set units_data = $2 where id = $1', [
      steps.order.items[0].id,
      JSON.stringify(plain),
    ]);
    expect((await succeeded(steps.refund(['legacy-2']))).amount).toBe(850);
    expect(await unitsOf(steps)).toMatchObject([{ id: 'legacy-1', settlement: null }, { settlement: 'refunded' }]);
  });
});

it('costs the same statements and bytes for 40,000 of 80,995 units as for one', async () => {
  async function costs(count: number) {
    const steps = await paid({ KETTLE: 80_995, APRON_SMALL: 1 });
    const figures = { statements: [] as number[], bytes: [] as number[] };
    for (const step of [steps.ship, steps.cancel, (units: number) => steps.takeBack(units, true), steps.refund]) {
      figures.statements.push(
        await shop.countStatements(async () => figures.bytes.push(JSON.stringify(await succeeded(step(count))).length)),
      );
    }
    const [{ stored }] = await shop.database.query<{ stored: number }>(
      'select length(units_data::text) as stored from order_item where id = $1',
      [steps.order.items[0].id],
    );
    expect(await shop.countStatements(steps.summary)).toBe(2);
    return { ...figures, stored };
  }
  const [one, many] = [await costs(1), await costs(40_000)];
  // With authentication, the snapshot's version, BEGIN and COMMIT.
  expect([one.statements, many.statements]).toEqual(times(2, () => [8, 6, 6, 8]));
  expect(Math.max(...many.bytes, many.stored)).toBeLessThan(4000);
});

describe('others hear of it:', () => {
  it('the buyer sees their own order only, without what is internal', async () => {
    const customer = await signInCustomer(shop.http);
    const steps = stepsOn(admin, await checkOut(customer, { APRON_SMALL: 3 }, { email: undefined }));
    const url = urlOf(steps.order);
    await succeeded(steps.pay());
    await succeeded(steps.ship(1, { trackingCode: 'AB1' }));
    await succeeded(steps.refund(1, { note: 'Torn' }));

    expect(await succeeded(customer.get(`${url}/unit-summary`))).toEqual(await steps.summary());
    const [refund] = (await succeeded(customer.get(`${url}/refunds`)))['hydra:member'];
    expect(refund).toMatchObject({
      state: 'completed',
      amount: 1760,
      units: [{ variantCode: 'APRON_SMALL', count: 1 }],
    });
    expect(Object.keys(refund).filter((key) => ['note', 'hash', 'responseData'].includes(key))).toEqual([]);

    const guests = (await place()).order;
    for (const path of [`${url}/unit-summary`, refund['@id'], `${urlOf(guests)}/refunds/${refund.id}`]) {
      expect((await shop.http.get(path)).status).toBe(404);
    }
    expect((await succeeded(shop.http.get(`${url}/refunds`)))['hydra:member']).toEqual([]);
    expect((await shop.http.get(`${urlOf(guests)}/unit-summary`)).status).toBe(200);
  });

  it('the buyer gets mail about a part and about a refund', async () => {
    const steps = await paid();
    await shop.jobs.clear();
    rmSync(shop.app.get(Mailer).directory, { recursive: true, force: true });
    for (const step of [() => steps.ship(2), () => steps.refund(1, { shipping: true }), steps.refundPayment])
      await succeeded(step());
    const texts = await shop.newMail();
    expect(texts).toHaveLength(2);
    expect(texts.join()).toMatch(/this part of your order \d+:\s+2 x Apron, Small/);
    expect(texts.join()).toMatch(/refunded \$22\.60 .*\s+1 x Apron, Small: \$17\.60\s+Shipping: \$5\.00/);
  });

  it('the history says who did what, and listeners are told', async () => {
    const heard: string[] = [];
    for (const type of ['units_cancelled', 'units_returned', 'refund_requested', 'refunded'] as const) {
      shop.app.get(OrderEvents).on(type, () => void heard.push(type));
    }
    const { key } = await succeeded(admin.post(`${ADMIN_API}/api-keys`, { name: 'Warehouse' }));
    const steps = await paidBy('CARD');
    await succeeded(stepsOn(shop.http.withToken(key), steps.order).ship(2));
    await succeeded(steps.cancel(1, { note: 'Out of stock' }));
    await succeeded(steps.takeBack(1, true));
    await succeeded(steps.refund(2));
    askGateway.mockReturnValue({ state: 'completed' });
    await shop.jobs.drain();

    const actor = { type: 'administrator', name: ADMIN.email };
    expect(await steps.history()).toMatchObject([
      { type: 'placed', actor: { type: 'guest' }, amount: 5780, at: expect.stringMatching(/^\d{4}-\d\d-\d\d \d\d:/) },
      { type: 'payment_completed', actor: { type: 'system' }, amount: 5780 },
      { type: 'shipped', actor: { type: 'api_key', name: 'Warehouse' }, units: [{ count: 2 }] },
      { type: 'units_cancelled', actor, note: 'Out of stock' },
      { type: 'fulfilled', actor },
      { type: 'units_returned', actor, restocked: true },
      { type: 'refund_requested', actor, amount: 3520 },
      { type: 'refunded', actor: { type: 'system' } },
    ]);
    expect(heard).toEqual(['units_cancelled', 'units_returned', 'refund_requested', 'refunded']);
  });
});

it('takes over an order that was placed and refunded before there were refunds by the unit', async () => {
  const steps = await paid();
  await shop.database.transaction(async (tx) => {
    await new RefundsMigration().down(tx.manager.queryRunner!);
    await tx.query(`update payment set state = 'refunded' where id = $1`, [steps.order.payments[0].id]);
    await tx.query(`update "order" set payment_state = 'refunded' where token_value = $1`, [steps.order.tokenValue]);
    await new RefundsMigration().up(tx.manager.queryRunner!);
  });
  expect(await steps.summary()).toMatchObject({ refundedTotal: 5780, items: [{ refunded: { count: 3 } }] });
  expect(await steps.history()).toMatchObject([{ type: 'placed', actor: { type: 'guest' }, amount: 5780 }]);
});
