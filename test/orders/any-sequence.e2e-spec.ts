import fc from 'fast-check';
import { checkOut, shopWith, signInAdmin, startApp, succeeded, type TestApp } from '../support/index.js';
import { stepsOn } from './steps.js';

let shop: TestApp;
let admin: TestApp['http'];
const ON_HAND = 100;

// Small aprons and shipping have 20% tax added, and large aprons include 7%. Units, order and shipping are discounted.
beforeAll(async () => {
  shop = await startApp();
  const action = (type: string, configuration: object) => ({ promotion: '@sale', type, configuration });
  await shop.load(
    shopWith({
      TaxCategory: { reduced: { code: 'REDUCED', name: 'Reduced' } },
      TaxRate: {
        low: {
          code: 'LOW',
          name: 'Low',
          amount: 0.07,
          includedInPrice: true,
          calculator: 'default',
          zone: '@home',
          category: '@reduced',
        },
      },
      ShippingMethod: { post: { taxCategory: '@goods' } },
      ProductVariant: { apron_large: { taxCategory: '@reduced' } },
      ChannelPricing: { apron_small_price: { price: 1499 }, apron_large_price: { price: 1801 } },
      Promotion: { sale: { code: 'SALE', name: 'Sale', channels: ['@web'] } },
      PromotionAction: {
        units: action('unit_percentage_discount', { WEB: { percentage: 0.03 } }),
        order: action('order_fixed_discount', { WEB: { amount: 101 } }),
        shipping: action('shipping_percentage_discount', { percentage: 0.33 }),
      },
    }),
  );
  admin = await signInAdmin(shop.http);
});
afterAll(() => shop.close());

const quantity = fc.integer({ min: 1, max: 7 });
const step = fc.record({
  kind: fc.constantFrom(
    ...(['ship', 'ship', 'cancel', 'return', 'return', 'refund', 'refund', 'pay', 'cancel order'] as const),
  ),
  line: fc.nat(1),
  count: fc.integer({ min: 1, max: 3 }),
  flag: fc.boolean(),
});

it('keeps every unit in one state and the stock in balance, and refunds exactly what was paid', async () => {
  const taken = new Set<string>();
  const sequence = fc.array(step, { minLength: 4, maxLength: 14, size: 'max' });
  const property = fc.asyncProperty(quantity, quantity, sequence, async (small, large, sequence) => {
    await shop.database.query('update product_variant set on_hand = $1, on_hold = 0 where tracked', [ON_HAND]);
    const order = await checkOut(shop.http, { APRON_SMALL: small, APRON_LARGE: large });
    const steps = stepsOn(admin, order);
    const lines = [small, large].map((unshipped) => ({ unshipped, shipped: 0, cancelled: 0, returned: 0 }));
    const lost = [0, 0];
    let paid = 0;

    for (const { kind, line, count, flag } of sequence) {
      if (kind === 'cancel order' && (flag || count > 1)) continue;
      const units = [{ item: order.items[line].id, count }];
      const { status, body } = await {
        ship: () => steps.ship(units),
        cancel: () => steps.cancel(units),
        return: () => steps.takeBack(units, flag),
        refund: () => steps.refund(units, { shipping: flag }),
        pay: steps.pay,
        'cancel order': steps.cancelOrder,
      }[kind]();
      expect([200, 201, 422]).toContain(status);

      type State = keyof (typeof lines)[number];
      const move = (counts: Record<State, number>, from: State, to: State, moved = counts[from]) => {
        expect(status !== 422).toBe(counts[from] >= moved);
        if (status !== 422) Object.assign(counts, { [from]: counts[from] - moved, [to]: counts[to] + moved });
      };
      if (kind === 'ship') move(lines[line], 'unshipped', 'shipped', count);
      if (kind === 'cancel') move(lines[line], 'unshipped', 'cancelled', count);
      if (kind === 'return') move(lines[line], 'shipped', 'returned', count);
      if (status !== 422) {
        taken.add(kind);
        if (kind === 'return' && !flag) lost[line] += count;
        if (kind === 'pay') paid = body.amount;
        if (kind === 'cancel order') {
          const isAllSent = lines.every(({ unshipped }) => unshipped === 0);
          for (const counts of lines)
            move(counts, isAllSent ? 'shipped' : 'unshipped', isAllSent ? 'returned' : 'cancelled');
        }
      }

      const summary = await steps.summary();
      expect(summary.items).toMatchObject(lines);
      const isHeld = paid === 0 && summary.state !== 'cancelled';
      expect(
        await shop.database.query('select on_hand, on_hold from product_variant where tracked order by id'),
      ).toEqual(
        lines.map(({ unshipped, shipped }, index) => ({
          on_hand: ON_HAND - lost[index] - (isHeld ? 0 : unshipped + shipped),
          on_hold: isHeld ? unshipped + shipped : 0,
        })),
      );
    }

    if ((await steps.payment()).state === 'new') paid = (await succeeded(steps.pay())).amount;
    if ((await steps.payment()).state === 'completed') await succeeded(steps.refund('all', { shipping: true }));
    const refunds: { amount: number }[] = await steps.refunds();
    expect(refunds.reduce((sum, { amount }) => sum + amount, 0)).toBe(paid);
    if (paid === 0) return;
    expect(await steps.summary()).toMatchObject({ paymentState: 'refunded', waivedTotal: order.total - paid });
  });
  await fc.assert(property, { seed: 80_995, numRuns: Number(process.env.RUNS ?? 25) });
  expect(taken.size).toBe(6);
}, 120_000);
