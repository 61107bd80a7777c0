// Pricing a cart
export * from './cart/adjustment.js';
export * from './cart/cart-facts.js';
export * from './cart/priced-cart.js';
export * from './cart/totals.js';
export * from './money/cents.js';
export * from './payment/payment-decision.js';
export * from './price-cart.js';
export * from './pricing-error.js';
export * from './registry/pricing-registry.js';
export * from './rules/compile-rules.js';
export * from './rules/definitions.js';

// Questions about a cart as it stands
export { type CouponProblem, couponProblem, isPromotionEligible } from './promotions/eligibility.js';
export * from './shipping/shipping-offers.js';
export { taxZoneOf } from './tax/tax-rates.js';
export * from './zones/zones.js';

// Catalog prices
export { type CatalogVariant, withAncestors } from './catalog/catalog-policies.js';
export * from './catalog/catalog-promotions.js';
export * from './catalog/lowest-price.js';

// Writing a step, rule, action or calculator
export { type CartView, type DraftCart, type DraftLine, type DraftShipment, unitCount } from './cart/draft-cart.js';
export * from './cart/unit-runs.js';
export type { CatalogAction, CatalogScope } from './catalog/catalog-policies.js';
export { type Share, splitByWeight, splitEvenly, splitWithinRoom } from './money/shares.js';
export * from './promotions/discounts.js';
export * from './promotions/line-filters.js';
export type { PromotionAction } from './promotions/promotion-actions.js';
export type { PromotionRule } from './promotions/promotion-rules.js';
export * from './registry/named.js';
export * from './rules/configuration.js';
export type { ShippingCalculator } from './shipping/shipping-calculators.js';
export type { ShippingRule } from './shipping/shipping-rules.js';
export type { TaxCalculator } from './tax/tax-calculators.js';
export type { AppliedRate, TaxedLine, TaxStrategy } from './tax/tax-strategies.js';
