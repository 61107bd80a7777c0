import { createAdjustment, decidePayment, lineFigures, orderTotals, PricingRegistry } from './index.js';
import {
  cart,
  configured,
  line,
  method,
  offOrder,
  offUnits,
  price,
  promotion,
  rate,
  runsOf,
} from './testing/builders.js';

const refusal = (reason) => expect.objectContaining({ name: 'PricingError', reason });

describe('priceCart', () => {
  it('splits discount and tax over units so that they add up to the order', () => {
    const priced = price(cart([line(3, 7000)]), { promotions: [promotion([offOrder(500)])], taxRates: [rate(0.2)] });
    expect(runsOf(priced)).toEqual([
      [
        [2, -167, 1367],
        [1, -166, 1366],
      ],
    ]);
    expect(priced).toMatchObject({ orderPromotionTotal: -500, taxTotal: 4100, total: 24_600, promotions: ['sale'] });
  });

  it('leaves 1,499 of 1,999 at 25 % off', () => {
    const quarter = configured('unit_percentage_discount', { WEB: { percentage: 0.25 } });
    expect(price(cart([line(1, 1999)]), { promotions: [promotion([quarter])] }).total).toBe(1499);
  });

  it('is exact past 32 bits', () => expect(price(cart([line(5000, 500_000)])).total).toBe(2_500_000_000));

  it.each([
    ['a line', [line(1_000_000, 1e10)], {}],
    ['the sum of lines', [line(1, 5e15), line(1, 5e15)], {}],
    ['added tax', [line(1, 9e15)], { taxRates: [rate(0.2)] }],
    ['shipping', [line(1e6, 1)], { shippingMethods: [method('post', 1e10, { calculator: 'per_unit_rate' })] }],
  ])('refuses when %s is too large to hold exactly', (_, lines, rules) => {
    expect(() => price(cart(lines), rules)).toThrow(refusal('amount_too_large'));
  });

  it('refuses a variant without a price, and a quantity that is not a positive whole number', () => {
    expect(() => price(cart([line(1, null)]))).toThrow('"MUG_BLUE" has no price in the channel "WEB"');
    expect(() => price(cart([line(1.5, 100)]))).toThrow(refusal('invalid_quantity'));
  });

  it('prices a trillion units, which no loop over units could', () => {
    const priced = price(cart([line(1e12, 10)]), { promotions: [promotion([offOrder(7)])], taxRates: [rate(0.1)] });
    expect(runsOf(priced)).toEqual([[[7, -1, 1], [1e12 - 8, 1], [1]]]);
  });

  it('gives each line its unit prices before and after discounts', () => {
    const promotions = [promotion([offUnits(100), offOrder(101)])];
    expect(price(cart([line(2, 1000, { originalPrice: 1200 })]), { promotions }).lines[0]).toMatchObject({
      ...{ unitPrice: 1000, originalUnitPrice: 1200, discountedUnitPrice: 900, fullDiscountedUnitPrice: 849 },
      ...{ subtotal: 1800, total: 1699 },
    });
  });

  it('keeps and counts locked adjustments, clears the others, and leaves its input alone', () => {
    const locked = createAdjustment('goodwill', 'Dented', -400, { locked: true });
    const stale = createAdjustment('tax', 'Old', 99);
    const facts = cart(
      [{ ...line(3, 1000), units: [{ count: 1, adjustments: [locked, stale] }], adjustments: [locked] }],
      {
        shipment: { methodCode: 'post', adjustments: [stale, locked] },
      },
    );
    const before = JSON.stringify(facts);
    const priced = price(facts, { taxRates: [rate(0.15)], shippingMethods: [method('post', 500)] });
    expect(runsOf(priced)).toEqual([
      [
        [1, -400, 110],
        [2, 110],
      ],
    ]);
    expect(priced).toMatchObject({ itemsTotal: 2530, total: 2630 });
    expect(JSON.stringify(facts)).toBe(before);
  });
});

describe('totals of a stored order', () => {
  it('are summed without repricing', () => {
    const stored = { unitPrice: 500, units: [{ count: 4, adjustments: [{ type: 'tax', amount: 83, neutral: true }] }] };
    expect(lineFigures(stored)).toMatchObject({ subtotal: 2000, total: 2000 });
    expect(orderTotals([stored], [{ type: 'shipping', amount: 300, neutral: false }])).toMatchObject({
      ...{ taxIncludedTotal: 332, taxExcludedTotal: 0, shippingTotal: 300, total: 2300 },
    });
  });
});

describe('a registry', () => {
  it("runs a shop's own step, rule and calculator without touching other registries", () => {
    const registry = new PricingRegistry();
    registry.steps.registerAfter('promotions', 'handling_fee', (draft) => {
      draft.adjustments = [...draft.adjustments, createAdjustment('fee', 'Handling', 150)];
    });
    registry.promotionRules.register(
      'line_count',
      (configuration, { lines }) => lines.length >= configuration.number('count'),
    );
    registry.shippingCalculators.register('per_line', (configuration, { lines }) => 70 * lines.length);
    const rules = {
      promotions: [promotion([offOrder(100)], { rules: [configured('line_count', { count: 2 })] })],
      shippingMethods: [method('post', 0, { calculator: 'per_line' })],
    };
    const facts = cart([line(1, 1000), line(1, 1000)]);
    expect(price(facts, rules, registry).total).toBe(2000 - 100 + 140 + 150);
    expect(registry.steps.names().slice(4, 7)).toEqual(['promotions', 'handling_fee', 'shipping_tax']);
    expect(() => price(facts, rules)).toThrow('no shipping calculator named "per_line"');
  });
});

describe('decidePayment', () => {
  it.each([
    [0, true, 'cash', { action: 'remove' }],
    [0, false, 'cash', { action: 'none' }],
    [900, true, null, { action: 'update', amount: 900 }],
    [900, false, 'cash', { action: 'create', amount: 900, methodCode: 'cash' }],
    [900, false, null, { action: 'none' }],
  ])(
    'at total %d, with a payment %s and method %s, decides %j',
    (total, hasCartPayment, defaultMethodCode, decision) => {
      expect(decidePayment({ total, hasCartPayment, defaultMethodCode })).toEqual(decision);
    },
  );
});
