import { type Cents, round } from '../money/cents.js';
import type { TaxRate } from '../rules/compile-rules.js';

export interface TaxCalculator {
  /** The tax on `base`. It may have a fraction, which the channel's strategy rounds. */
  tax(base: Cents, rate: TaxRate): number;
  /** The tax with its fraction cut off, as shipping is taxed. By default `tax` is truncated. */
  truncatedTax?(base: Cents, rate: TaxRate): Cents;
}

/** Rates are stored to five decimals. */
const RATE_SCALE = 100_000;

// The order of these operations decides the last bit, and through it some roundings.
function unrounded(base: Cents, { amount, includedInPrice }: TaxRate): number {
  return includedInPrice ? base - base / (1 + amount) : base * amount;
}

export const taxCalculators: Readonly<Record<string, TaxCalculator>> = {
  default: { tax: (base, rate) => round(unrounded(base, rate)) },

  decimal: {
    tax: unrounded,
    // In integers, because 100 × 0.29 is 28.999999999999996 in doubles.
    truncatedTax(base, { amount, includedInPrice }) {
      const numerator = Math.round(amount * RATE_SCALE);
      const denominator = includedInPrice ? RATE_SCALE + numerator : RATE_SCALE;
      const product = base * numerator;
      if (Number.isSafeInteger(product)) return (product - (product % denominator)) / denominator;
      return Number((BigInt(base) * BigInt(numerator)) / BigInt(denominator));
    },
  },
};
