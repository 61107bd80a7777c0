import { compileRules, isShippingMethodEligible, offeredShippingMethods, PricingRegistry } from '../index.js';
import { cart, configured, line, method, offOrder, price, promotion, zone } from '../testing/builders.js';

const registry = new PricingRegistry();
const zones = [zone('HOME', 'country', ['GB'])];
const offers = (facts, rules) => offeredShippingMethods(facts, price(facts, rules), compileRules(rules), registry);
const eligible = (lines, rest) => {
  const rules = compileRules({ shippingMethods: [method('post', 1, rest)] });
  return isShippingMethodEligible('post', cart(lines), price(cart(lines)), rules, registry);
};

describe('the shipment', () => {
  const shippingMethods = [method('courier', 900, { position: 1 }), method('post', 300)];
  const settled = (facts, lines = [line(1, 100)]) =>
    price(cart(lines, facts), { zones, shippingMethods }).shipment?.methodCode;

  it('starts with the first method and keeps a chosen one', () => {
    expect(settled({})).toBe('post');
    expect(settled({ shipment: { methodCode: 'courier' }, shippingAddress: { countryCode: 'GB' } })).toBe('courier');
  });

  it('is kept, but not created, when no method reaches the address', () => {
    const shippingAddress = { countryCode: 'JP' };
    expect(settled({ shippingAddress, shipment: { methodCode: 'courier' } })).toBe('courier');
    expect(settled({ shippingAddress })).toBeUndefined();
  });

  it('is dropped when nothing needs shipping', () => {
    expect(settled({ shipment: { methodCode: 'post' } }, [line(1, 100, { shippingRequired: false })])).toBeUndefined();
  });

  it("is labelled in the cart's locale", () => {
    const rules = { shippingMethods: [method('post', 300, { names: { en_US: 'Mail', fr_FR: 'Poste' } })] };
    expect(price(cart([line(1, 1)], { locale: 'fr_FR' }), rules).shipment.adjustments[0]).toMatchObject({
      label: 'Poste',
      details: { shippingMethodCode: 'post', shippingMethodName: 'Poste' },
    });
  });

  it('cannot be priced by a calculator without the channel', () => {
    const rules = { shippingMethods: [method('post', 0, { configuration: [] })] };
    expect(() => price(cart([line(1, 1)]), rules)).toThrow('"post" has no valid charge for the channel "WEB"');
  });
});

describe('offers', () => {
  it('go by the total after discounts, while processing goes by the total before', () => {
    const overFifty = configured('order_total_greater_than_or_equal', { WEB: { amount: 5000 } });
    const rules = {
      shippingMethods: [
        method('free', 0, { rules: [overFifty] }),
        method('post', 150, { calculator: 'per_unit_rate' }),
      ],
      promotions: [promotion([offOrder(1)])],
    };
    expect(price(cart([line(2, 2500)]), rules).shipment.methodCode).toBe('free');
    expect(offers(cart([line(2, 2500)]), rules)).toEqual([{ code: 'post', name: 'post', price: 300 }]);
  });

  it("leave out another channel's method that has no charge here", () => {
    const pallet = method('pallet', 0, { channels: ['B2B'], configuration: { B2B: { amount: 1 } } });
    expect(offers(cart([line(1, 1)]), { shippingMethods: [pallet] })).toEqual([]);
  });
});

describe('eligibility', () => {
  it('adds weights as decimals', () => {
    const weighs = (bound, weight, lines) =>
      eligible(lines, { rules: [configured(`total_weight_${bound}_than_or_equal`, { weight })] });
    expect(weighs('greater', 1, Array(10).fill(line(1, 1, { weight: 0.1 })))).toBe(true);
    expect(weighs('less', 0.3, [line(3, 1, { weight: 0.1 })])).toBe(true);
    expect(weighs('less', 0.3, [line(3, 1, { weight: 0.1 }), line(1, 1, { weight: 1e-20 })])).toBe(false);
  });

  it('asks that no, some or all variants have the category', () => {
    const lines = [line(1, 1, { shippingCategory: 'bulky' }), line(1, 1)];
    const results = [0, 1, 2].map((categoryRequirement) => eligible(lines, { category: 'bulky', categoryRequirement }));
    expect(results).toEqual([false, true, false]);
  });
});
