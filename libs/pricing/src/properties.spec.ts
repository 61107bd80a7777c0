import fc from 'fast-check';
import { adjustmentsTotal } from './index.js';
import { cart, channel, configured, line, offOrder, offUnits, price, promotion, rate } from './testing/builders.js';
import { priceUnitByUnit } from './testing/unit-by-unit.js';

// Small amounts are drawn often, because that is where remainders and caps bite.
const cents = fc.oneof(fc.nat(6), fc.nat(120), fc.nat(5000));
const fraction = fc.nat(1000).map((thousandths) => thousandths / 1000);
const anyLine = fc
  .tuple(
    fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 90 })),
    cents,
    fc.record({
      minimumPrice: fc.oneof(fc.constant(0), cents),
      taxCategory: fc.constantFrom('goods', 'food', null),
      catalogPromotionApplied: fc.boolean(),
    }),
  )
  .map((parts) => line(...parts));
const anyCart = fc
  .tuple(fc.array(anyLine, { maxLength: 6 }), fc.constantFrom('order_items_based', 'order_item_units_based'))
  .map(([lines, strategy]) => cart(lines, { channel: channel(strategy) }));
const anyAction = fc.oneof(
  fc.oneof(cents, fc.nat(200_000)).map(offOrder),
  cents.map((amount) => offUnits(amount)),
  fraction.map((percentage) => configured('order_percentage_discount', { percentage })),
  fraction.map((percentage) => configured('unit_percentage_discount', { WEB: { percentage } })),
);
const anyRate = (category) =>
  fc
    .tuple(fraction, fc.record({ includedInPrice: fc.boolean(), calculator: fc.constantFrom('default', 'decimal') }))
    .map(([amount, rest]) => rate(amount, { category, ...rest }));
const anyRules = fc.record({
  promotions: fc.array(
    fc
      .tuple(fc.array(anyAction, { minLength: 1, maxLength: 3 }), fc.boolean())
      .map(([actions, appliesToDiscounted]) => promotion(actions, { appliesToDiscounted })),
    { maxLength: 3 },
  ),
  taxRates: fc.tuple(anyRate('goods'), anyRate('food')),
});
const holds = (property) => fc.assert(property, { seed: 20_300_615, numRuns: 600 });

describe('any cart', () => {
  it('gets the figures of a unit-by-unit calculation', () => {
    holds(
      fc.property(anyCart, anyRules, (facts, rules) => {
        const { total, lines } = price(facts, rules);
        const units = lines.map((priced) =>
          priced.units.flatMap(({ count, adjustments }) =>
            Array(count).fill(adjustments.map(({ type, amount, neutral }) => ({ type, amount, neutral }))),
          ),
        );
        expect(JSON.stringify({ total, units })).toBe(JSON.stringify(priceUnitByUnit(facts, rules)));
      }),
    );
  });

  it('has no negative tax, no positive discount and no unit discounted below its minimum price', () => {
    holds(
      fc.property(anyCart, anyRules, (facts, rules) => {
        price(facts, rules).lines.forEach(({ unitPrice, units }, index) => {
          for (const { adjustments } of units) {
            const discounts = adjustments.filter(({ type }) => type !== 'tax');
            const floor = Math.min(unitPrice, facts.lines[index].variant.minimumPrice);
            expect(adjustments.filter(({ type, amount }) => (type === 'tax' ? amount <= 0 : amount > 0))).toEqual([]);
            expect(unitPrice + adjustmentsTotal(discounts)).toBeGreaterThanOrEqual(floor);
          }
        });
      }),
    );
  });

  it('is granted every cent of its order discounts that minimum prices allow', () => {
    holds(
      fc.property(anyCart, fc.array(fc.oneof(cents, fc.nat(200_000)), { maxLength: 4 }), (facts, amounts) => {
        const room = facts.lines.reduce(
          (sum, { quantity, variant }) => sum + quantity * Math.max(0, variant.price - variant.minimumPrice),
          0,
        );
        const wanted = amounts.reduce((sum, amount) => sum + amount, 0);
        const priced = price(facts, { promotions: [promotion(amounts.map(offOrder))] });
        expect(priced.orderPromotionTotal).toBe(0 - Math.min(room, wanted));
      }),
    );
  });

  it('keeps a line to a few runs at up to a million units', () => {
    holds(
      fc.property(anyCart, anyRules, fc.integer({ min: 1, max: 11_111 }), (facts, rules, factor) => {
        const lines = facts.lines.map((small) => ({ ...small, quantity: small.quantity * factor }));
        const orderActions = rules.promotions.flatMap((p) => p.actions).filter(({ type }) => type.startsWith('order'));
        for (const { units, quantity } of price({ ...facts, lines }, rules).lines) {
          expect(units.length).toBeLessThanOrEqual(2 * orderActions.length + 2);
          expect(units.reduce((sum, run) => sum + run.count, 0)).toBe(quantity);
        }
      }),
    );
  });
});
