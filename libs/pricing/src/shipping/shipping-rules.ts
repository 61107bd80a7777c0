import type { CartView } from '../cart/draft-cart.js';
import { itemsTotal } from '../cart/totals.js';
import type { Configuration } from '../rules/configuration.js';
import { compareWeight } from './weight.js';

export type ShippingRule = (configuration: Configuration, cart: CartView) => boolean;

function weightRule(holds: (difference: number) => boolean): ShippingRule {
  return (configuration, cart) => {
    const limit = configuration.number('weight');
    return limit !== null && holds(compareWeight(cart, limit));
  };
}

function totalRule(holds: (difference: number) => boolean): ShippingRule {
  return (configuration, cart) => {
    const limit = configuration.section(cart.facts.channel.code).number('amount');
    return limit !== null && holds(itemsTotal(cart.lines) - limit);
  };
}

export const shippingRules: Readonly<Record<string, ShippingRule>> = {
  total_weight_greater_than_or_equal: weightRule((difference) => difference >= 0),
  total_weight_less_than_or_equal: weightRule((difference) => difference <= 0),
  order_total_greater_than_or_equal: totalRule((difference) => difference >= 0),
  order_total_less_than_or_equal: totalRule((difference) => difference <= 0),
};
