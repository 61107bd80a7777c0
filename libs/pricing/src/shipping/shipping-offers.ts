import type { CartFacts } from '../cart/cart-facts.js';
import { viewAsItStands } from '../cart/draft-cart.js';
import type { StandingCart } from '../cart/priced-cart.js';
import type { Cents } from '../money/cents.js';
import type { PricingRules } from '../rules/compile-rules.js';
import {
  chargeOf,
  findMethod,
  isEligible,
  isOffered,
  methodName,
  missingCharge,
  type ShippingPolicies,
} from './shipping-methods.js';

export interface ShippingOffer {
  readonly code: string;
  readonly name: string;
  readonly price: Cents;
}

/** The methods a shopper may choose for the cart as it stands, after discounts and added tax, by position. */
export function offeredShippingMethods(
  facts: CartFacts,
  standing: StandingCart,
  rules: PricingRules,
  policies: ShippingPolicies,
): ShippingOffer[] {
  const cart = viewAsItStands(facts, standing);
  return rules.shippingMethods.flatMap((method) => {
    if (!isOffered(method, cart, rules, policies)) return [];
    const price = chargeOf(method, cart, policies);
    if (price !== null) return { code: method.code, name: methodName(method, facts), price };
    // A cart without an address is offered other channels' methods too, and those need have no charge here.
    if (method.channels.includes(facts.channel.code)) throw missingCharge(method, facts);
    return [];
  });
}

/** Whether the method's category requirement and rules hold on the cart as it stands. False for an unknown code. */
export function isShippingMethodEligible(
  code: string,
  facts: CartFacts,
  standing: StandingCart,
  rules: PricingRules,
  policies: ShippingPolicies,
): boolean {
  const method = findMethod(rules, code);
  return method !== undefined && isEligible(method, viewAsItStands(facts, standing), policies);
}
