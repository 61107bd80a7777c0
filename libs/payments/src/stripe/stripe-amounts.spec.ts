import fc from 'fast-check';
import { type EarlierRefund, refundAmount, stripeAmount } from './stripe-amounts.js';

it.each([
  ['USD', 1999, 1999],
  ['HUF', 1045, 1045],
  ['JPY', 50_000, 500],
  ['JPY', 50_049, 500],
  ['JPY', 50_050, 501],
  ['KWD', 512, 5120],
  ['ISK', 540, 500],
  ['UGX', 500, 500],
])('sends %s %d as %d', (currency, hundredths, amount) => {
  expect(stripeAmount(hundredths, currency)).toBe(amount);
});

it('refunds exactly what was charged, however the payment is split', () => {
  const parts = fc.array(fc.integer({ min: 1, max: 99_999 }), { minLength: 1 });
  const property = fc.property(fc.constantFrom('USD', 'JPY', 'KWD', 'ISK'), parts, (currency, all) => {
    const refunds: EarlierRefund[] = [];
    for (const hundredths of all) refunds.push({ hundredths, amount: refundAmount(hundredths, refunds, currency) });
    const total = all.reduce((a, b) => a + b);
    expect(refunds.filter(({ amount }) => amount < 0)).toEqual([]);
    expect(refunds.reduce((sum, { amount }) => sum + amount, 0)).toBe(stripeAmount(total, currency));
  });
  fc.assert(property, { seed: 7 });
});
