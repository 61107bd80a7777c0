import fc from 'fast-check';
import { compileRules, couponProblem, PricingRegistry } from '../index.js';
import {
  cart,
  configured,
  daysFromNow,
  line,
  method,
  now,
  offOrder,
  offUnits,
  price,
  promotion,
  rate,
  runsOf,
} from '../testing/builders.js';

const discounted = (lines, actions, rest = {}) => price(cart(lines), { promotions: [promotion(actions, rest)] });

describe('discounts', () => {
  it('grants an amount so small that every share rounds to 0', () => {
    const lines = Array(4).fill(line(1, 1000));
    expect(runsOf(discounted(lines, [offOrder(2)]))).toEqual([[[1, -1]], [[1, -1]], [[1]], [[1]]]);
  });

  it('keeps the odd cent off an excluded line', () => {
    const lines = [line(1, 1000, { catalogPromotionApplied: true }), line(1, 1000), line(1, 1000)];
    const priced = discounted(lines, [offOrder(101)], { appliesToDiscounted: false });
    expect(runsOf(priced)).toEqual([[[1]], [[1, -51]], [[1, -50]]]);
  });

  it('does not charge a free line the cent that rounding gave away', () => {
    const lines = [line(1, 0), line(1, 100), line(1, 100), line(1, 100)];
    expect(runsOf(discounted(lines, [offOrder(5)]))).toEqual([[[1]], [[1, -1]], [[1, -2]], [[1, -2]]]);
  });

  it('never raises a price that is already below its minimum', () => {
    const priced = discounted([line(1, 1000, { minimumPrice: 1200 })], [offOrder(100), offUnits(100)]);
    expect(runsOf(priced)).toEqual([[[1, 0]]]);
    expect(priced.total).toBe(1000);
  });

  it('moves cents that one unit has no room for to the others', () => {
    const priced = discounted([line(3, 1000)], [offOrder(100), offOrder(5000)]);
    expect(runsOf(priced)).toEqual([
      [
        [1, -34, -966],
        [2, -33, -967],
      ],
    ]);
    expect(priced.total).toBe(0);
  });

  it('moves what one line cannot bear to the others', () => {
    const lines = [line(1, 1000, { minimumPrice: 900 }), line(1, 1000)];
    expect(runsOf(discounted(lines, [offOrder(600)]))).toEqual([[[1, -100]], [[1, -500]]]);
  });

  it('discounts only the units that pass every filter', () => {
    const filters = {
      price_range_filter: { min: 500, max: '' },
      taxons_filter: { taxons: ['mugs'] },
      products_filter: [],
    };
    const lines = [line(2, 500, { taxonCodes: ['mugs'] }), line(1, 499, { taxonCodes: ['mugs'] }), line(1, 500)];
    expect(runsOf(discounted(lines, [offUnits('50', filters)]))).toEqual([[[2, -50]], [[1]], [[1]]]);
  });

  it('caps shipping discounts at the charge', () => {
    const actions = Array(3).fill(configured('shipping_percentage_discount', { percentage: 0.6 }));
    const { shipment } = price(cart([line(1, 1)]), {
      promotions: [promotion(actions)],
      shippingMethods: [method('post', 500)],
    });
    expect(shipment.adjustments.map(({ amount }) => amount)).toEqual([500, -300, -200, 0]);
  });
});

describe('which promotions run', () => {
  const named = (code, rest = {}) => promotion([offOrder(100)], { code, ...rest });
  const recorded = (promotions, facts = {}) => price(cart([line(1, 1000)], facts), { promotions }).promotions;

  it('goes by priority, then age, checking each on what the earlier ones left', () => {
    const needs900 = named('late', { priority: -1, rules: [configured('item_total', { WEB: { amount: 900 } })] });
    expect(recorded([needs900, named('old'), named('new'), named('top', { priority: 1 })])).toEqual([
      'top',
      'old',
      'new',
    ]);
  });

  it('runs an exclusive one alone', () => {
    expect(recorded([named('top', { priority: 9 }), named('alone', { exclusive: true })])).toEqual(['alone']);
  });

  it('passes over those exhausted, archived, of another channel or on a date boundary', () => {
    const promotions = [
      ...[named('spent'), named('archived', { archived: true }), named('other', { channels: ['B2B'] })],
      ...[
        named('starting', { startsAt: now }),
        named('ending', { endsAt: now }),
        named('on', { endsAt: daysFromNow(1) }),
      ],
    ];
    expect(recorded(promotions, { exhaustedPromotions: ['spent'] })).toEqual(['on']);
  });

  it("counts a customer's earlier orders", () => {
    const third = [named('third', { rules: [configured('nth_order', { nth: '3' })] })];
    expect(recorded(third, { customer: { group: null, placedOrders: 2 } })).toEqual(['third']);
    expect(recorded(third, { customer: { group: null, placedOrders: 3 } })).toEqual([]);
  });

  it('never fails on a malformed configuration, nor raises the total', () => {
    const registry = new PricingRegistry();
    const value = fc.oneof(fc.jsonValue({ maxDepth: 1 }), fc.constantFrom('12', '0.5', -3, 1e300, []));
    const keys = fc.constantFrom('amount', 'percentage', 'filters', 'taxons', 'taxon', 'count', 'nth');
    const json = fc.oneof(value, fc.dictionary(keys, value), fc.record({ WEB: fc.dictionary(keys, value) }));
    const anyOf = (named) => fc.record({ type: fc.constantFrom(...named.names()), configuration: json });
    const property = fc.property(anyOf(registry.promotionRules), anyOf(registry.promotionActions), (rule, action) => {
      const promotions = [promotion([action]), promotion([], { rules: [rule] })];
      const { total } = price(cart([line(3, 1000)]), { promotions, shippingMethods: [method('post', 500)] });
      expect(total).toBeGreaterThanOrEqual(0);
      expect(total).toBeLessThanOrEqual(3500);
    });
    fc.assert(property, { seed: 20_300_615, numRuns: 1000 });
  });
});

describe('coupons', () => {
  const coupon = {
    code: 'TEN',
    promotionCode: 'sale',
    expiresAt: null,
    usageLimit: 5,
    used: 4,
    perCustomerUsageLimit: 1,
    customerUses: 0,
  };
  const rules = {
    promotions: [
      promotion([offOrder(100)], { couponBased: true, rules: [configured('item_total', { WEB: { amount: 1100 } })] }),
    ],
    taxRates: [rate(0.1)],
  };
  const problem = (changes, unitPrice) => {
    const facts = cart([line(1, unitPrice)], { customer: { group: null, placedOrders: 0 } });
    return couponProblem(
      { ...coupon, ...changes },
      facts,
      price(facts, rules),
      compileRules(rules),
      new PricingRegistry(),
    );
  };

  it.each([
    [{ expiresAt: now }, 'expired'],
    [{ used: 5 }, 'used_up'],
    [{ customerUses: 1 }, 'used_up_by_customer'],
    [{ promotionCode: 'gone' }, 'unavailable'],
  ])('refuses %j as %s', (changes, expected) => expect(problem(changes, 2000)).toBe(expected));

  it('checks the rules on the cart as it stands, added tax included', () => {
    expect(problem({}, 1000)).toBeNull();
    expect(problem({}, 999)).toBe('not_eligible');
  });

  it('discounts only while a valid coupon is attached', () => {
    const discountWith = (attached) => price(cart([line(1, 2000)], { coupon: attached }), rules).orderPromotionTotal;
    expect([coupon, { ...coupon, used: 5 }, null].map(discountWith)).toEqual([-100, 0, 0]);
  });
});
