import { cart, channel, daysFromNow, line, method, now, price, rate, runsOf, zone } from '../testing/builders.js';

const perUnit = { channel: channel('order_item_units_based') };
const decimal = (amount, rest = {}) => rate(amount, { calculator: 'decimal', ...rest });

describe('tax on lines', () => {
  it('describes its rate, and is neutral when included in the price', () => {
    const priced = price(cart([line(1, 1070)]), { taxRates: [rate(0.07, { includedInPrice: true })] });
    expect(priced.lines[0].units[0].adjustments).toEqual([
      {
        ...{ type: 'tax', label: 'VAT (7%)', amount: 70, neutral: true, locked: false, originCode: null },
        details: { taxRateCode: 'vat', taxRateName: 'VAT', taxRateAmount: 0.07 },
      },
    ]);
    expect(priced).toMatchObject({ total: 1070, taxIncludedTotal: 70, taxExcludedTotal: 0 });
  });

  it("is charged even when each unit's tax rounds to 0", () => {
    expect(runsOf(price(cart([line(1000, 2)], perUnit), { taxRates: [decimal(0.23)] }))).toEqual([[[460, 1], [540]]]);
  });

  it('keeps the odd cent off an untaxed line', () => {
    const lines = [line(1, 500, { taxCategory: null }), line(1, 14), line(1, 14)];
    expect(runsOf(price(cart(lines), { taxRates: [decimal(0.1)] }))).toEqual([[[1]], [[1, 2]], [[1, 1]]]);
  });

  it('never makes a tax of -1', () => {
    const lines = [line(1, 1), line(1, 16), line(1, 16), line(1, 16), line(1, 16), line(1, 16)];
    const taxes = price(cart(lines), { taxRates: [decimal(0.1)] }).lines.map(({ total, subtotal }) => total - subtotal);
    expect(taxes).toEqual([0, 1, 1, 2, 2, 2]);
  });

  it('adds unit taxes one at a time, so 250 × 0.19 gives 47', () => {
    expect(price(cart([line(250, 1)], perUnit), { taxRates: [decimal(0.19)] }).taxTotal).toBe(47);
  });

  it('takes the oldest rate that is valid now, its last instant included', () => {
    const taxRates = [rate(0.1, { startDate: daysFromNow(1) }), rate(0.2, { endDate: now }), rate(0.3)];
    expect(price(cart([line(1, 100)]), { taxRates }).taxTotal).toBe(20);
  });
});

describe('tax on shipping', () => {
  const shipped = (charge, taxRate) =>
    price(cart([line(1, 1000, { taxCategory: null })]), {
      shippingMethods: [method('post', charge, { taxCategory: 'goods' })],
      taxRates: [taxRate],
    });

  it('cuts off the fraction of the exact value', () => {
    expect(shipped(100, decimal(0.29)).taxTotal).toBe(29);
    expect(shipped(110, decimal(0.1, { includedInPrice: true })).taxTotal).toBe(10);
    expect(shipped(199, decimal(0.1)).taxTotal).toBe(19);
  });

  it('is totalled apart from the charge', () => {
    expect(shipped(500, rate(0.2))).toMatchObject({ shippingTaxTotal: 100, shippingTotal: 600 });
    expect(shipped(600, rate(0.2, { includedInPrice: true }))).toMatchObject({
      shippingTaxTotal: 100,
      shippingTotal: 600,
    });
  });
});

describe('the tax zone', () => {
  const zones = [
    zone('WORLD', 'zone', ['AMERICAS']),
    zone('AMERICAS', 'zone', ['US', 'CANADA', 'WORLD'], 'shipping'),
    zone('US', 'country', ['US'], 'tax'),
    zone('CANADA', 'country', ['CA'], 'shipping'),
    zone('TEXAS', 'province', ['US-TX']),
  ];
  const taxRates = Object.entries({ HOME: 0.01, WORLD: 0.02, US: 0.03, TEXAS: 0.04 }).map(([code, amount]) =>
    rate(amount, { zone: code }),
  );

  it.each([
    ['a province zone first', { countryCode: 'US', provinceCode: 'US-TX' }, 4],
    ['then a country zone', { countryCode: 'US' }, 3],
    ['then a zone of zones, through any scopes and cycles', { countryCode: 'CA' }, 2],
    ["else the channel's default", { countryCode: 'JP' }, 1],
  ])('is %s', (_, billingAddress, tax) => {
    expect(price(cart([line(1, 100)], { billingAddress }), { zones, taxRates }).taxTotal).toBe(tax);
  });

  it('follows the shipping address when so set', () => {
    const facts = cart([line(1, 100)], {
      billingAddress: { countryCode: 'JP' },
      shippingAddress: { countryCode: 'US' },
    });
    expect(price(facts, { zones, taxRates, taxByShippingAddress: true }).taxTotal).toBe(3);
  });
});
