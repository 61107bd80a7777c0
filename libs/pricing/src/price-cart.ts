import type { CartFacts } from './cart/cart-facts.js';
import { type DraftLine, openDraft } from './cart/draft-cart.js';
import type { PricedCart, PricedLine } from './cart/priced-cart.js';
import { lineFigures, orderTotals } from './cart/totals.js';
import { mergeRuns } from './cart/unit-runs.js';
import type { PricingRegistry } from './registry/pricing-registry.js';
import type { PricingRules } from './rules/compile-rules.js';

/** Runs the registry's steps on a draft of the cart. Changes none of its arguments; throws `PricingError`. */
export function priceCart(facts: CartFacts, rules: PricingRules, registry: PricingRegistry): PricedCart {
  const cart = openDraft(facts);
  for (const step of registry.steps.values()) step(cart, rules, registry);

  const { shipment, adjustments, promotions } = cart;
  const lines = cart.lines.map(closeLine);
  const totals = orderTotals(lines, [...(shipment?.adjustments ?? []), ...adjustments]);
  return { lines, shipment, adjustments, promotions, ...totals };
}

function closeLine(line: DraftLine): PricedLine {
  const { quantity, unitPrice, originalUnitPrice, adjustments } = line;
  return { quantity, unitPrice, originalUnitPrice, units: mergeRuns(line.units), adjustments, ...lineFigures(line) };
}
