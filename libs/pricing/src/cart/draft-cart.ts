import { type Cents, exact } from '../money/cents.js';
import { PricingError } from '../pricing-error.js';
import type { Adjustment, UnitRun } from './adjustment.js';
import type { CartFacts, VariantFacts } from './cart-facts.js';
import type { StandingCart } from './priced-cart.js';
import { resizeRuns } from './unit-runs.js';

/** What rules see. It caches no total: `lineTotal` and `itemsTotal` give the figures of the moment. */
export interface CartView {
  readonly facts: CartFacts;
  readonly lines: readonly Readonly<DraftLine>[];
}

/** The cart while it is priced. Steps replace its lists and never change them, as they may be the caller's. */
export interface DraftCart extends CartView {
  readonly lines: readonly DraftLine[];
  shipment: DraftShipment | null;
  /** The order's adjustments that are not its shipment's. */
  adjustments: readonly Adjustment[];
  promotions: readonly string[];
}

export interface DraftLine {
  readonly variant: VariantFacts;
  readonly quantity: number;
  unitPrice: Cents;
  originalUnitPrice: Cents;
  units: readonly UnitRun[];
  adjustments: readonly Adjustment[];
}

export interface DraftShipment {
  methodCode: string;
  adjustments: readonly Adjustment[];
}

const NONE: readonly never[] = Object.freeze([]);

export function openDraft(facts: CartFacts): DraftCart {
  const lines = facts.lines.map(({ variant, quantity, units = NONE, adjustments = NONE }): DraftLine => {
    if (!Number.isSafeInteger(quantity) || quantity < 1) {
      throw new PricingError(
        'invalid_quantity',
        `The quantity of "${variant.code}" is ${quantity}. Give a whole number of at least 1.`,
      );
    }
    return { variant, quantity, unitPrice: 0, originalUnitPrice: 0, units: resizeRuns(units, quantity), adjustments };
  });
  const methodCode = facts.shipment?.methodCode ?? null;
  return {
    facts,
    lines,
    shipment: methodCode === null ? null : { methodCode, adjustments: facts.shipment?.adjustments ?? NONE },
    adjustments: facts.adjustments ?? NONE,
    promotions: NONE,
  };
}

/** The cart with its present discounts and tax. */
export function viewAsItStands(facts: CartFacts, standing: StandingCart): CartView {
  if (standing.lines.length !== facts.lines.length) {
    throw new RangeError(`The facts have ${facts.lines.length} lines, but ${standing.lines.length} are priced.`);
  }
  const lines = facts.lines.map(({ variant, quantity }, index): DraftLine => {
    const { unitPrice, units, adjustments = NONE } = standing.lines[index];
    return { variant, quantity, unitPrice, originalUnitPrice: variant.originalPrice ?? unitPrice, units, adjustments };
  });
  return { facts, lines };
}

export function unitCount(cart: CartView): number {
  return exact(cart.lines.reduce((sum, line) => sum + line.quantity, 0));
}
