import { type CartView, unitCount } from '../cart/draft-cart.js';
import type { Cents } from '../money/cents.js';
import type { Configuration } from '../rules/configuration.js';

/** The charge, or null when the configuration has none for the cart's channel. */
export type ShippingCalculator = (configuration: Configuration, cart: CartView) => Cents | null;

const channelAmount: ShippingCalculator = (configuration, cart) =>
  configuration.section(cart.facts.channel.code).cents('amount');

export const shippingCalculators: Readonly<Record<string, ShippingCalculator>> = {
  flat_rate: channelAmount,
  per_unit_rate(configuration, cart) {
    const amount = channelAmount(configuration, cart);
    return amount === null ? null : amount * unitCount(cart);
  },
};
