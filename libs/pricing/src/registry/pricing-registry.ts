import { clearAdjustments } from '../cart/clear-adjustments.js';
import type { DraftCart } from '../cart/draft-cart.js';
import { priceLines } from '../cart/price-lines.js';
import { catalogActions, catalogScopes } from '../catalog/catalog-policies.js';
import { applyPromotions } from '../promotions/apply-promotions.js';
import { promotionActions } from '../promotions/promotion-actions.js';
import { promotionRules } from '../promotions/promotion-rules.js';
import type { PricingRules } from '../rules/compile-rules.js';
import { chargeShipping, settleShipment } from '../shipping/shipment-steps.js';
import { shippingCalculators } from '../shipping/shipping-calculators.js';
import { shippingRules } from '../shipping/shipping-rules.js';
import { taxCalculators } from '../tax/tax-calculators.js';
import { taxLines, taxShipping } from '../tax/tax-steps.js';
import { taxStrategies } from '../tax/tax-strategies.js';
import { Named } from './named.js';

export type PricingStep = (cart: DraftCart, rules: PricingRules, registry: PricingRegistry) => void;

/** Every policy of pricing, by name. A new registry has the built-in ones and shares nothing with any other. */
export class PricingRegistry {
  /** Run in this order. */
  readonly steps: Named<PricingStep> = new Named<PricingStep>('pricing step', {
    clear: clearAdjustments,
    prices: priceLines,
    shipment: settleShipment,
    shipping_charge: chargeShipping,
    promotions: applyPromotions,
    shipping_tax: taxShipping,
    line_tax: taxLines,
  });

  readonly promotionRules = new Named('promotion rule', promotionRules);
  readonly promotionActions = new Named('promotion action', promotionActions);
  readonly shippingRules = new Named('shipping rule', shippingRules);
  readonly shippingCalculators = new Named('shipping calculator', shippingCalculators);
  readonly taxCalculators = new Named('tax calculator', taxCalculators);
  readonly taxStrategies = new Named('tax calculation strategy', taxStrategies);
  readonly catalogScopes = new Named('catalog promotion scope', catalogScopes);
  readonly catalogActions = new Named('catalog promotion action', catalogActions);
}
