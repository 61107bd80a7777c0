import fc from 'fast-check';
import { ApiError, instantiate } from '#lib/api';
import { type Adjustment, createAdjustment, lineFigures, orderTotals, type UnitRun } from '#lib/pricing';
import type { OrderChange } from '../change/order-change.js';
import { OrderItem } from '../item/order-item.entity.js';
import { paidTotalOf } from '../lifecycle/amount-due.js';
import { cancelOrder, movePayment } from '../lifecycle/transitions.js';
import { Order } from '../order/order.entity.js';
import { Payment } from '../payment/payment.entity.js';
import { quoteRefund } from '../refund/refund-quote.js';
import { completeRefund, failRefund, recordRefund, requestRefund } from '../refund/refund-steps.js';
import type { Refund } from '../refund/refund.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { costOf, lotsOf, partOfLot, sumOf } from '../units/lots.js';
import type { UnitChoice } from '../units/unit-choice.js';
import { toData, toRuns } from '../units/units-data.js';
import { Units } from '../units/units.js';
import { shipUnits, splitShipment } from './split-shipment.js';
import { cancelUnits, returnUnits } from './withdraw-units.js';

interface Line {
  unitPrice: number;
  units: UnitRun[];
  adjustments: Adjustment[];
}
interface Sale {
  lines: Line[];
  shipping: Adjustment[];
  own: Adjustment[];
}

/** A placed order in memory, unpaid and unsent. */
function placed({ lines, shipping, own }: Sale) {
  const order = instantiate(Order, {
    ...orderTotals(lines, [...shipping, ...own]),
    ...{ state: 'new', shippingState: 'ready', paymentState: 'awaiting_payment' },
  });
  order.shipments = [instantiate(Shipment, { id: 1, state: 'ready', adjustmentsData: shipping })];
  order.payments = [instantiate(Payment, { id: 1, state: 'new', amount: order.total })];
  order.items = lines.map((line, index) => {
    const item = instantiate(OrderItem, { id: index + 1, order, unitPrice: line.unitPrice, ...lineFigures(line) });
    item.units = new Units(item).reprice(line.units, 1);
    return Object.assign(item, { quantity: item.units.length, variant: { code: `V${index}` } });
  });
  let lastId = 1;
  const changes = { insert: (row: object) => Object.assign(row, { id: ++lastId }), assignIds: () => {} };
  const context = { section: 'admin', caller: null };
  return { order, changes, context, events: [], tx: { query: () => [] } } as unknown as OrderChange;
}

const adjustments = (min: number, max: number) =>
  fc.array(
    fc
      .tuple(fc.integer({ min, max }), fc.boolean())
      .map(([amount, neutral]) => createAdjustment('tax', null, amount, { neutral })),
    { maxLength: 2 },
  );
const run = fc.record({ count: fc.integer({ min: 1, max: 4 }), adjustments: adjustments(-300, 300) });
const line = fc.record({
  unitPrice: fc.oneof(fc.nat(2000), fc.constant(0)),
  units: fc.array(run, { minLength: 1, maxLength: 3 }),
  adjustments: adjustments(-100, 100),
});
const sale = fc
  .record({
    lines: fc.array(line, { minLength: 1, maxLength: 3 }),
    shipping: adjustments(-200, 700),
    own: adjustments(-100, 100),
  })
  .filter((each) => placed(each).order.total > 0);

const KINDS = [
  ...['ship', 'ship', 'ship', 'split', 'cancel', 'return', 'return', 'pay', 'pay', 'decline'],
  ...['refund', 'request', 'request', 'complete', 'fail', 'cancel order'],
] as const;
const step = fc.record({
  kind: fc.constantFrom(...KINDS),
  pick: fc.nat(99),
  count: fc.integer({ min: 1, max: 3 }),
  flag: fc.boolean(),
  byId: fc.boolean(),
});
type Step = typeof step extends fc.Arbitrary<infer T> ? T : never;

const unitsOf = ({ items }: Order) => items.flatMap(({ units }) => [...units]);
const viewOf = (order: Order) => unitsOf(order).map(({ id, state, settlement }) => ({ id, state, settlement }));

async function take(change: OrderChange, refunds: Refund[], { kind, pick, count, flag, byId }: Step) {
  const { order } = change;
  const among = <T>(rows: readonly T[]) => rows[pick % rows.length];
  const choice: UnitChoice = byId ? [among(unitsOf(order)).id] : [{ itemId: String(among(order.items).id), count }];
  const shipment = among(order.shipments);
  const payment = order.payments.at(-1)!;
  if (kind === 'ship') await shipUnits(change, shipment, choice, null);
  if (kind === 'split') await splitShipment(change, shipment, choice);
  if (kind === 'cancel') await cancelUnits(change, choice);
  if (kind === 'return') await returnUnits(change, choice, flag);
  if (kind === 'pay') movePayment(change, payment, 'complete');
  if (kind === 'decline') movePayment(change, payment, 'fail');
  if (kind === 'refund') refunds.push(recordRefund(change, payment, quoteRefund(order, payment, choice, flag)));
  if (kind === 'request') refunds.push(requestRefund(change, payment, quoteRefund(order, payment, choice, flag)));
  if (kind === 'complete' && refunds.length > 0) completeRefund(change, among(refunds));
  if (kind === 'fail' && refunds.length > 0) failRefund(change, among(refunds));
  if (kind === 'cancel order' && flag) cancelOrder(change);
}

/** Takes the steps that are possible. One that is refused must leave every unit as it was. */
function inAnySequence(checks: {
  eachStep?: (order: Order, before: ReturnType<typeof viewOf>) => void;
  atEnd?: (change: OrderChange, refunds: Refund[]) => void;
}) {
  const property = fc.asyncProperty(sale, fc.array(step, { maxLength: 30, size: 'max' }), async (terms, steps) => {
    const [change, refunds] = [placed(terms), [] as Refund[]];
    for (const each of steps) {
      const before = viewOf(change.order);
      await take(change, refunds, each).catch((error) => {
        if (!(error instanceof ApiError)) throw error;
        expect(viewOf(change.order)).toEqual(before);
      });
      checks.eachStep?.(change.order, before);
    }
    checks.atEnd?.(change, refunds);
  });
  return fc.assert(property, { seed: 80_995, numRuns: Number(process.env.RUNS ?? 150) });
}

describe('after any sequence of shipping, cancelling, returning and refunding', () => {
  const NEXT = {
    unshipped: ['unshipped', 'shipped', 'cancelled'],
    shipped: ['shipped', 'returned'],
    cancelled: ['cancelled'],
    returned: ['returned'],
  };

  it('every unit keeps its id and is in exactly one state, which only moves forward', () =>
    inAnySequence({
      eachStep(order, before) {
        const now = viewOf(order);
        expect(now.map(({ id }) => id)).toEqual(before.map(({ id }) => id));
        expect(now.filter(({ state }, index) => !NEXT[before[index].state].includes(state))).toEqual([]);
        const inLots = lotsOf(order).flatMap(({ count, state }) => Array.from({ length: count }, () => state));
        expect(inLots).toEqual(now.map(({ state }) => state));
      },
      atEnd({ order }) {
        for (const { units, unitsKey } of order.items) {
          expect(toRuns(JSON.parse(JSON.stringify(toData(units.runs))), unitsKey)).toEqual(units.runs);
        }
      },
    }));

  it("the order's states say what its units say", () =>
    inAnySequence({
      eachStep(order) {
        const states = viewOf(order).map(({ state }) => state);
        if (states.every((state) => state === 'cancelled')) expect(order.state).toBe('cancelled');
        if (order.state === 'cancelled') return;
        const isSent = states.includes('shipped') || states.includes('returned');
        const shipping = !states.includes('unshipped') ? 'shipped' : isSent ? 'partially_shipped' : 'ready';
        expect(order.shippingState).toBe(shipping);
        if (order.paymentState === 'refunded') return;
        expect(order.state === 'fulfilled').toBe(shipping === 'shipped' && order.paymentState !== 'awaiting_payment');
      },
    }));

  it.each(['by the unit', 'as a whole payment'])('refunding the rest %s gives back exactly what was paid', (way) =>
    inAnySequence({
      atEnd(change, refunds) {
        const { order } = change;
        const payment = order.payments.at(-1)!;
        if (payment.state === 'new') movePayment(change, payment, 'complete');
        for (const refund of refunds) if (refund.state === 'pending') completeRefund(change, refund);
        if (payment.state === 'completed') {
          if (way === 'by the unit') recordRefund(change, payment, quoteRefund(order, payment, 'all', true));
          else movePayment(change, payment, 'refund');
        }
        const made = new Set(change.events.flatMap((event) => (event.type === 'refunded' ? [event.refund] : [])));
        const completed = [...made].filter(({ state }) => state === 'completed');
        const paid = paidTotalOf(order);
        expect([sumOf(completed, ({ amount }) => amount), order.refundedTotal]).toEqual([paid, paid]);
        if (paid === 0) return;
        expect([paid + order.waivedTotal, order.paymentState]).toEqual([order.total, 'refunded']);
        for (const { amount, shippingAmount, units } of completed) {
          expect(shippingAmount + sumOf(units, (each) => each.amount)).toBe(amount);
        }
        const places = completed.flatMap(({ units }) =>
          units.flatMap(({ itemId, spans }) =>
            spans.flatMap(({ start, count }) =>
              Array.from({ length: count }, (_, index) => `${itemId}.${start + index}`),
            ),
          ),
        );
        expect(new Set(places).size).toBe(places.length);
      },
    }),
  );
});

describe('the cost of a unit', () => {
  const costsIn = (terms: Partial<Sale> & Pick<Sale, 'lines'>) =>
    lotsOf(placed({ shipping: [], own: [], ...terms }).order).flatMap((lot) =>
      Array.from({ length: lot.count }, (_, index) => costOf([partOfLot(lot, lot.start + index, 1)])),
    );
  const bare = (count: number, unitPrice: number): Line => ({
    unitPrice,
    units: [{ count, adjustments: [] }],
    adjustments: [],
  });

  it('is its price with its own adjustments, but for tax that the price includes', () => {
    const adjustments = [
      createAdjustment('order_promotion', null, -167),
      createAdjustment('tax', null, 139, { neutral: true }),
    ];
    const units = [
      { count: 2, adjustments },
      { count: 1, adjustments: [createAdjustment('tax', null, 200)] },
    ];
    expect(costsIn({ lines: [{ unitPrice: 1000, units, adjustments: [] }] })).toEqual([833, 833, 1200]);
  });

  it("has its share of the line's and the order's own adjustments", () => {
    const fee = [createAdjustment('fee', null, 100)];
    expect(costsIn({ lines: [{ ...bare(3, 1000), adjustments: fee }] })).toEqual([1033, 1033, 1034]);
    expect(costsIn({ lines: [bare(1, 3000), bare(2, 500)], own: fee })).toEqual([3075, 512, 513]);
    expect(costsIn({ lines: [bare(2, 0)], own: fee })).toEqual([50, 50]);
  });
});
