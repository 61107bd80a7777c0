import { type Adjustment, AdjustmentType, createAdjustment } from '../cart/adjustment.js';
import type { DraftCart } from '../cart/draft-cart.js';
import { discountedCharge } from '../cart/totals.js';
import type { Cents } from '../money/cents.js';
import { PricingError } from '../pricing-error.js';
import type { Named } from '../registry/named.js';
import type { PricingRules, TaxRate } from '../rules/compile-rules.js';
import { findMethod, methodDetails } from '../shipping/shipping-methods.js';
import type { TaxCalculator } from './tax-calculators.js';
import { ratesInForce } from './tax-rates.js';
import type { AppliedRate, TaxedLine, TaxStrategy } from './tax-strategies.js';

export interface TaxPolicies {
  readonly taxCalculators: Named<TaxCalculator>;
  readonly taxStrategies: Named<TaxStrategy>;
}

export function taxShipping(cart: DraftCart, rules: PricingRules, policies: TaxPolicies): void {
  const { shipment, facts } = cart;
  const method = findMethod(rules, shipment?.methodCode);
  if (!shipment || !method || method.taxCategory === null) return;
  const rate = ratesInForce(facts, rules).get(method.taxCategory);
  if (!rate) return;

  const base = discountedCharge(shipment.adjustments);
  const tax = applyRate(rate, policies).taxOn(base);
  if (tax === 0) return;
  const amount = policies.taxCalculators.get(rate.calculator).truncatedTax?.(base, rate) ?? Math.trunc(tax);
  const details = { ...methodDetails(method, facts), ...rate.details };
  shipment.adjustments = [...shipment.adjustments, taxAdjustment(rate, amount, details)];
}

export function taxLines(cart: DraftCart, rules: PricingRules, policies: TaxPolicies): void {
  const rates = new Map<string | null, AppliedRate>();
  for (const [category, rate] of ratesInForce(cart.facts, rules)) rates.set(category, applyRate(rate, policies));
  const taxed: TaxedLine[] = [];
  for (const line of cart.lines) {
    const rate = rates.get(line.variant.taxCategory);
    if (rate) taxed.push({ line, rate });
  }
  if (taxed.length > 0) policies.taxStrategies.get(cart.facts.channel.taxCalculationStrategy)(taxed);
}

function applyRate(rate: TaxRate, policies: TaxPolicies): AppliedRate {
  return {
    taxOn(base) {
      const tax = policies.taxCalculators.get(rate.calculator).tax(base, rate);
      if (tax >= 0 && Number.isFinite(tax)) return tax;
      throw new PricingError(
        'invalid_configuration',
        `The tax rate "${rate.code}" gives a tax of ${tax}. Set its amount to a fraction of at least 0.`,
      );
    },
    adjustmentOf: (amount) => taxAdjustment(rate, amount, rate.details),
  };
}

function taxAdjustment(rate: TaxRate, amount: Cents, details: Adjustment['details']): Adjustment {
  return createAdjustment(AdjustmentType.tax, rate.label, amount, { neutral: rate.includedInPrice, details });
}
