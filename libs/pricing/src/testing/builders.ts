import { compileRules, priceCart, PricingRegistry } from '../index.js';

export const now = new Date('2030-06-15T12:00:00Z');
export const daysFromNow = (days) => new Date(now.getTime() + days * 86_400_000);
export const configured = (type, configuration) => ({ type, configuration });

export const line = (quantity, price, variant = {}) => ({
  quantity,
  variant: {
    ...{ code: 'MUG_BLUE', productCode: 'MUG', taxonCodes: [], catalogPromotionApplied: false },
    ...{ price, originalPrice: null, minimumPrice: 0 },
    ...{ taxCategory: 'goods', shippingCategory: null, shippingRequired: true, weight: null },
    ...variant,
  },
});

export const channel = (taxCalculationStrategy = 'order_items_based') => ({
  code: 'WEB',
  taxCalculationStrategy,
  defaultTaxZone: 'HOME',
});

export const cart = (lines, facts = {}) => ({
  ...{ now, locale: 'en_US', channel: channel(), lines, billingAddress: null, shippingAddress: null },
  ...{ customer: null, coupon: null, exhaustedPromotions: [], shipment: null },
  ...facts,
});

export const zone = (code, type, members, scope = 'all') => ({ code, type, members, scope });

export const rate = (amount, rest = {}) => ({
  ...{ code: 'vat', name: 'VAT', category: 'goods', zone: 'HOME', amount, includedInPrice: false },
  ...{ calculator: 'default', startDate: null, endDate: null },
  ...rest,
});

export const method = (code, amount, rest = {}) => ({
  ...{ code, names: { en_US: code }, position: 0, enabled: true, archived: false, channels: ['WEB'], zone: 'HOME' },
  ...{ calculator: 'flat_rate', configuration: { WEB: { amount } }, rules: [] },
  ...{ taxCategory: null, category: null, categoryRequirement: 1 },
  ...rest,
});

export const promotion = (actions, rest = {}) => ({
  ...{ code: 'sale', name: 'Sale', priority: 0, exclusive: false, appliesToDiscounted: true, couponBased: false },
  ...{ archived: false, startsAt: null, endsAt: null, channels: ['WEB'], rules: [], actions },
  ...rest,
});

export const offOrder = (amount) => configured('order_fixed_discount', { WEB: { amount } });
export const offUnits = (amount, filters?) => configured('unit_fixed_discount', { WEB: { amount, filters } });

export const price = (facts, definitions = {}, registry = new PricingRegistry()) =>
  priceCart(facts, compileRules(definitions), registry);

/** For each line, its runs as [count, ...amounts of each unit's adjustments]. */
export const runsOf = (priced) =>
  priced.lines.map(({ units }) => units.map((run) => [run.count, ...run.adjustments.map(({ amount }) => amount)]));
