import type { Adjustment } from '../cart/adjustment.js';
import type { CartFacts } from '../cart/cart-facts.js';
import type { CartView } from '../cart/draft-cart.js';
import { type Cents, exact } from '../money/cents.js';
import { PricingError } from '../pricing-error.js';
import type { Named } from '../registry/named.js';
import type { PricingRules } from '../rules/compile-rules.js';
import { Configuration } from '../rules/configuration.js';
import type { ShippingMethodDefinition } from '../rules/definitions.js';
import { matchZones } from '../zones/zones.js';
import type { ShippingCalculator } from './shipping-calculators.js';
import type { ShippingRule } from './shipping-rules.js';

export interface ShippingPolicies {
  readonly shippingRules: Named<ShippingRule>;
  readonly shippingCalculators: Named<ShippingCalculator>;
}

type Method = ShippingMethodDefinition;

export function findMethod(rules: PricingRules, code: string | undefined): Method | undefined {
  return rules.shippingMethods.find((method) => method.code === code);
}

export function isEligible(method: Method, cart: CartView, policies: ShippingPolicies): boolean {
  return (
    meetsCategoryRequirement(method, cart) &&
    method.rules.every((rule) => policies.shippingRules.get(rule.type)(new Configuration(rule.configuration), cart))
  );
}

function meetsCategoryRequirement({ category, categoryRequirement }: Method, { lines }: CartView): boolean {
  if (category === null) return true;
  const inCategory = (line: CartView['lines'][number]): boolean => line.variant.shippingCategory === category;
  if (categoryRequirement === 0) return !lines.some(inCategory);
  return categoryRequirement === 2 ? lines.every(inCategory) : lines.some(inCategory);
}

/** Without an address, every enabled and eligible method is offered, whatever its channels and even if archived. */
export function isOffered(method: Method, cart: CartView, rules: PricingRules, policies: ShippingPolicies): boolean {
  if (!method.enabled) return false;
  const address = cart.facts.shippingAddress;
  if (address && !(isOnSale(method, cart.facts) && reaches(method, cart.facts, rules, 'shipping'))) return false;
  return isEligible(method, cart, policies);
}

/** Unlike an offered method, the default may have a zone of any scope. */
export function defaultMethod(cart: CartView, rules: PricingRules, policies: ShippingPolicies): Method | undefined {
  return rules.shippingMethods.find(
    (method) =>
      method.enabled &&
      isOnSale(method, cart.facts) &&
      reaches(method, cart.facts, rules) &&
      isEligible(method, cart, policies),
  );
}

function isOnSale(method: Method, facts: CartFacts): boolean {
  return !method.archived && method.channels.includes(facts.channel.code);
}

function reaches(method: Method, { shippingAddress }: CartFacts, rules: PricingRules, scope?: string): boolean {
  return !shippingAddress || matchZones(rules.zones, shippingAddress, scope).some((zone) => zone.code === method.zone);
}

/** Null when the method has no charge for the cart's channel. */
export function chargeOf(method: Method, cart: CartView, policies: ShippingPolicies): Cents | null {
  const charge = policies.shippingCalculators.get(method.calculator)(new Configuration(method.configuration), cart);
  return charge === null ? null : exact(charge);
}

export function missingCharge(method: Method, facts: CartFacts): PricingError {
  return new PricingError(
    'invalid_configuration',
    `The shipping method "${method.code}" has no valid charge for the channel "${facts.channel.code}". Add that channel to its calculator's configuration.`,
  );
}

export function methodName({ names, code }: Method, { locale, channel }: CartFacts): string {
  const known = [locale, channel.defaultLocale ?? ''].find((candidate) => Object.hasOwn(names, candidate));
  return known === undefined ? (Object.values(names).at(0) ?? code) : names[known];
}

export function methodDetails(method: Method, facts: CartFacts): Adjustment['details'] {
  return { shippingMethodCode: method.code, shippingMethodName: methodName(method, facts) };
}
