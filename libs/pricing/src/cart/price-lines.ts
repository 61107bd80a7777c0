import { exact } from '../money/cents.js';
import { PricingError } from '../pricing-error.js';
import type { DraftCart } from './draft-cart.js';

export function priceLines(cart: DraftCart): void {
  for (const line of cart.lines) {
    const { code, price, originalPrice } = line.variant;
    if (price === null) {
      throw new PricingError(
        'missing_price',
        `The variant "${code}" has no price in the channel "${cart.facts.channel.code}". Give it one, or remove it from the cart.`,
      );
    }
    line.unitPrice = exact(price);
    line.originalUnitPrice = exact(originalPrice ?? price);
  }
}
