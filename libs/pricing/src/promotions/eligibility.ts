import type { CartFacts, CouponFacts } from '../cart/cart-facts.js';
import { type CartView, viewAsItStands } from '../cart/draft-cart.js';
import type { StandingCart } from '../cart/priced-cart.js';
import type { Named } from '../registry/named.js';
import type { PricingRules } from '../rules/compile-rules.js';
import { Configuration } from '../rules/configuration.js';
import type { PromotionDefinition } from '../rules/definitions.js';
import type { PromotionRule } from './promotion-rules.js';

export interface EligibilityPolicies {
  readonly promotionRules: Named<PromotionRule>;
}

/** `unavailable`: the coupon's promotion is archived or not in the cart's channel. */
export type CouponProblem = 'expired' | 'used_up' | 'used_up_by_customer' | 'unavailable' | 'not_eligible';

export function promotionsOf(facts: CartFacts, rules: PricingRules): readonly PromotionDefinition[] {
  return rules.promotions.get(facts.channel.code) ?? [];
}

export function isEligible(promotion: PromotionDefinition, cart: CartView, policies: EligibilityPolicies): boolean {
  const { facts } = cart;
  const { now, coupon } = facts;
  if (promotion.couponBased && (coupon?.promotionCode !== promotion.code || limitReached(coupon, facts))) return false;
  return (
    (promotion.startsAt === null || promotion.startsAt < now) &&
    (promotion.endsAt === null || now < promotion.endsAt) &&
    !facts.exhaustedPromotions.includes(promotion.code) &&
    promotion.rules.every((rule) => policies.promotionRules.get(rule.type)(new Configuration(rule.configuration), cart))
  );
}

function limitReached(coupon: CouponFacts, { now, customer }: CartFacts): CouponProblem | null {
  if (coupon.expiresAt !== null && now >= coupon.expiresAt) return 'expired';
  if (coupon.usageLimit !== null && coupon.used >= coupon.usageLimit) return 'used_up';
  const limit = coupon.perCustomerUsageLimit;
  return customer !== null && limit !== null && coupon.customerUses >= limit ? 'used_up_by_customer' : null;
}

/** Whether the promotion is eligible on the cart as it stands, with present discounts and added tax in its totals. */
export function isPromotionEligible(
  code: string,
  facts: CartFacts,
  standing: StandingCart,
  rules: PricingRules,
  policies: EligibilityPolicies,
): boolean {
  const promotion = promotionsOf(facts, rules).find((candidate) => candidate.code === code);
  return promotion !== undefined && isEligible(promotion, viewAsItStands(facts, standing), policies);
}

/** Why the shop refuses this coupon for the cart as it stands, or null if it accepts it. */
export function couponProblem(
  coupon: CouponFacts,
  facts: CartFacts,
  standing: StandingCart,
  rules: PricingRules,
  policies: EligibilityPolicies,
): CouponProblem | null {
  const limit = limitReached(coupon, facts);
  if (limit) return limit;
  if (!promotionsOf(facts, rules).some((promotion) => promotion.code === coupon.promotionCode)) return 'unavailable';
  return isPromotionEligible(coupon.promotionCode, { ...facts, coupon }, standing, rules, policies)
    ? null
    : 'not_eligible';
}
