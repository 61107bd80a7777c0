import { adjustmentsTotal, AdjustmentType } from '../cart/adjustment.js';
import type { DraftCart } from '../cart/draft-cart.js';
import { itemsTotal } from '../cart/totals.js';
import { type Cents, round } from '../money/cents.js';
import type { Configuration } from '../rules/configuration.js';
import type { PromotionDefinition } from '../rules/definitions.js';
import { discountableLines, discountOrder, discountShipping, discountUnits } from './discounts.js';
import { filterLines } from './line-filters.js';

/** Changes the cart and tells whether it took effect, which records the promotion on the order. */
export type PromotionAction = (
  configuration: Configuration,
  cart: DraftCart,
  promotion: PromotionDefinition,
) => boolean;

export const promotionActions: Readonly<Record<string, PromotionAction>> = {
  order_fixed_discount(configuration, cart, promotion) {
    const amount = configuration.section(cart.facts.channel.code).cents('amount') ?? 0;
    return offOrder(cart, promotion, (base) => Math.min(amount, base));
  },

  order_percentage_discount(configuration, cart, promotion) {
    const percentage = configuration.fraction('percentage') ?? 0;
    return offOrder(cart, promotion, (base) => round(base * percentage));
  },

  unit_fixed_discount(configuration, cart, promotion) {
    const forChannel = configuration.section(cart.facts.channel.code);
    const amount = forChannel.cents('amount') ?? 0;
    return amount !== 0 && offUnits(cart, promotion, forChannel, () => amount);
  },

  unit_percentage_discount(configuration, cart, promotion) {
    const forChannel = configuration.section(cart.facts.channel.code);
    const percentage = forChannel.fraction('percentage');
    return percentage !== null && offUnits(cart, promotion, forChannel, (price) => round(price * percentage));
  },

  shipping_percentage_discount(configuration, { shipment }, promotion) {
    if (!shipment) return false;
    const charge = adjustmentsTotal(shipment.adjustments, AdjustmentType.shipping);
    const discount = round(charge * (configuration.fraction('percentage') ?? 0));
    if (discount > 0) discountShipping(shipment, discount, promotion);
    return discount > 0;
  },
};

function offOrder(cart: DraftCart, promotion: PromotionDefinition, discountOf: (base: Cents) => Cents): boolean {
  const lines = discountableLines(cart, promotion);
  const discount = discountOf(itemsTotal(lines));
  if (discount > 0) discountOrder(lines, discount, promotion);
  return discount > 0;
}

function offUnits(
  cart: DraftCart,
  promotion: PromotionDefinition,
  configuration: Configuration,
  discountOf: (unitPrice: Cents) => Cents,
): boolean {
  // A line that passes the filters counts as an effect even when a catalog promotion excludes it.
  const lines = filterLines(cart.lines, configuration.section('filters'));
  for (const line of discountableLines({ ...cart, lines }, promotion)) {
    discountUnits(line, discountOf(line.unitPrice), promotion);
  }
  return lines.length > 0;
}
