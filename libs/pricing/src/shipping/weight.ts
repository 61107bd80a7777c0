import type { CartView } from '../cart/draft-cart.js';

/** Negative, 0 or positive as the cart weighs less than, exactly or more than `limit`, with weights read as decimals. */
export function compareWeight(cart: CartView, limit: number): number {
  let difference = -limit;
  let size = Math.abs(limit);
  for (const { quantity, variant } of cart.lines) {
    const weight = quantity * (variant.weight ?? 0);
    difference += weight;
    size += Math.abs(weight);
  }
  // Doubles decide unless the two are so close that their error could.
  if (!Number.isFinite(size) || Math.abs(difference) > size * 1e-9) return difference;

  const terms = cart.lines.map(({ quantity, variant }) => decimal(variant.weight ?? 0, quantity));
  terms.push(decimal(limit, -1));
  const lowest = terms.reduce((least, term) => Math.min(least, term.exponent), 0);
  return Number(terms.reduce((sum, term) => sum + term.digits * 10n ** BigInt(term.exponent - lowest), 0n));
}

/** value × factor as digits × 10^exponent, from the shortest decimal that reads back as `value`. */
function decimal(value: number, factor: number): { digits: bigint; exponent: number } {
  const [mantissa, exponent = '0'] = String(value).split('e');
  const [whole, fraction = ''] = mantissa.split('.');
  return { digits: BigInt(whole + fraction) * BigInt(factor), exponent: Number(exponent) - fraction.length };
}
