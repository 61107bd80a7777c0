import type { Cents } from '../money/cents.js';

export interface PriceLogEntry {
  readonly price: Cents;
  readonly originalPrice: Cents | null;
  readonly loggedAt: Date;
}

const DAY = 24 * 60 * 60 * 1000;

/**
 * The lowest price in force during the `periodDays` before the present discount began; null without a discount or
 * without earlier entries. `log` is one channel pricing's history, oldest first, ending with its present prices.
 */
export function lowestPriceBeforeDiscount(log: readonly PriceLogEntry[], periodDays: number): Cents | null {
  const newest = log.at(-1);
  if (!newest || newest.originalPrice === null || newest.price >= newest.originalPrice) return null;
  const opens = newest.loggedAt.getTime() - periodDays * DAY;
  let lowest: Cents | null = null;
  for (let index = log.length - 2; index >= 0; index--) {
    const { price, loggedAt } = log[index];
    lowest = Math.min(lowest ?? price, price);
    // The last entry before the window was still in force when it opened.
    if (loggedAt.getTime() < opens) break;
  }
  return lowest;
}
