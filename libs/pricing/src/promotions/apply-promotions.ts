import type { DraftCart } from '../cart/draft-cart.js';
import type { Named } from '../registry/named.js';
import type { PricingRules } from '../rules/compile-rules.js';
import { Configuration } from '../rules/configuration.js';
import type { PromotionDefinition } from '../rules/definitions.js';
import { type EligibilityPolicies, isEligible, promotionsOf } from './eligibility.js';
import type { PromotionAction } from './promotion-actions.js';

export interface PromotionPolicies extends EligibilityPolicies {
  readonly promotionActions: Named<PromotionAction>;
}

/** The first eligible exclusive promotion runs alone. Otherwise each is checked on what the earlier ones left. */
export function applyPromotions(cart: DraftCart, rules: PricingRules, policies: PromotionPolicies): void {
  const promotions = promotionsOf(cart.facts, rules);
  const exclusive = promotions.find((promotion) => promotion.exclusive && isEligible(promotion, cart, policies));
  if (exclusive) return run(exclusive, cart, policies);
  for (const promotion of promotions) {
    if (!promotion.exclusive && isEligible(promotion, cart, policies)) run(promotion, cart, policies);
  }
}

function run(promotion: PromotionDefinition, cart: DraftCart, policies: PromotionPolicies): void {
  let tookEffect = false;
  for (const { type, configuration } of promotion.actions) {
    if (policies.promotionActions.get(type)(new Configuration(configuration), cart, promotion)) tookEffect = true;
  }
  if (tookEffect) cart.promotions = [...cart.promotions, promotion.code];
}
