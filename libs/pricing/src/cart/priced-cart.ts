import type { Cents } from '../money/cents.js';
import type { Adjustment, UnitRun } from './adjustment.js';
import type { LineFigures, OrderTotals } from './totals.js';

export interface PricedCart extends OrderTotals {
  /** In the order of `CartFacts.lines`. */
  readonly lines: readonly PricedLine[];
  readonly shipment: PricedShipment | null;
  /** The order's adjustments that are not its shipment's. No built-in step makes one. */
  readonly adjustments: readonly Adjustment[];
  /** Codes of the promotions that took effect, in the order they ran. */
  readonly promotions: readonly string[];
}

export interface PricedLine extends StandingLine, LineFigures {
  readonly quantity: number;
  readonly originalUnitPrice: Cents;
  readonly adjustments: readonly Adjustment[];
}

export interface PricedShipment {
  readonly methodCode: string;
  readonly adjustments: readonly Adjustment[];
}

/** A cart's figures as last priced: a `PricedCart`, or the stored lines in the order of `CartFacts.lines`. */
export interface StandingCart {
  readonly lines: readonly StandingLine[];
}

export interface StandingLine {
  readonly unitPrice: Cents;
  readonly units: readonly UnitRun[];
  /** The line's own adjustments, apart from those of its units. */
  readonly adjustments?: readonly Adjustment[];
}
