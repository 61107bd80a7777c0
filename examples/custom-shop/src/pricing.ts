import {
  createAdjustment,
  discountableLines,
  discountOrder,
  itemsTotal,
  Module,
  PricingRegistry,
  type PricingStep,
  type PromotionAction,
  type PromotionRule,
  type ShippingCalculator,
} from 'cartwright-commerce';

const differentProducts: PromotionRule = (configuration, cart) => {
  const products = new Set(cart.lines.map(({ variant }) => variant.productCode));
  return products.size >= (configuration.number('count') ?? Infinity);
};

const cheapestFree: PromotionAction = (_configuration, cart, promotion) => {
  const lines = discountableLines(cart, promotion);
  if (lines.length === 0) return false;
  discountOrder(lines, Math.min(...lines.map(({ unitPrice }) => unitPrice)), promotion);
  return true;
};

const perLine: ShippingCalculator = (configuration, cart) => {
  const amount = configuration.section(cart.facts.channel.code).cents('amount');
  return amount === null ? null : amount * cart.lines.filter(({ variant }) => variant.shippingRequired).length;
};

const smallOrderFee: PricingStep = (cart) => {
  if (cart.lines.length === 0 || itemsTotal(cart.lines) >= 1000) return;
  cart.adjustments = [...cart.adjustments, createAdjustment('small_order', 'Small order', 150)];
};

@Module({})
export class PricingModule {
  constructor(pricing: PricingRegistry) {
    pricing.promotionRules.register('different_products', differentProducts);
    pricing.promotionActions.register('cheapest_free', cheapestFree);
    pricing.shippingCalculators.register('per_line', perLine);
    pricing.steps.registerAfter('promotions', 'small_order_fee', smallOrderFee);
  }
}
