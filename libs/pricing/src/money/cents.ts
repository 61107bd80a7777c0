import { PricingError } from '../pricing-error.js';

/** Minor units of a currency; always a safe integer. */
export type Cents = number;

/** Guards a product or running sum: past 2^53 doubles drop cents without a word. */
export function exact(amount: number): Cents {
  if (Number.isSafeInteger(amount)) return amount;
  throw new PricingError(
    'amount_too_large',
    `An amount of this order cannot be held exactly: it must be a whole number of at most ${Number.MAX_SAFE_INTEGER}. Lower the quantity or the price.`,
  );
}

/** PHP 8.2's round(): to 15 significant digits, then to the nearest integer, halves away from zero. */
export function round(x: number): number {
  if (x < 0) return 0 - round(-x);
  // Cutting to 15 digits moves x by at most 5e-15 of itself, so it matters only next to a half.
  // From 1e15 on it would drop whole cents.
  const nearHalf = Math.abs(x - Math.floor(x) - 0.5) <= x * 1e-14 && x < 1e15;
  return Math.round(nearHalf ? Number(x.toPrecision(15)) : x);
}
