import type { CartFacts } from '../cart/cart-facts.js';
import type { PricingRules, TaxRate } from '../rules/compile-rules.js';
import { matchZones } from '../zones/zones.js';

/** The best tax zone of the billing address (or the shipping address, if so set), else the channel's default. */
export function taxZoneOf(facts: CartFacts, rules: PricingRules): string | null {
  const address = rules.taxByShippingAddress ? facts.shippingAddress : facts.billingAddress;
  const matched = address ? matchZones(rules.zones, address, 'tax').at(0) : undefined;
  return matched?.code ?? facts.channel.defaultTaxZone;
}

/** For each tax category, the oldest rate of the cart's tax zone that is valid now. */
export function ratesInForce(facts: CartFacts, rules: PricingRules): Map<string, TaxRate> {
  const { now } = facts;
  const zone = taxZoneOf(facts, rules);
  const rates = new Map<string, TaxRate>();
  for (const rate of (zone === null ? undefined : rules.taxRates.get(zone)) ?? []) {
    const valid = (rate.startDate === null || rate.startDate <= now) && (rate.endDate === null || now <= rate.endDate);
    if (valid && !rates.has(rate.category)) rates.set(rate.category, rate);
  }
  return rates;
}
