import type { Adjustment } from '../cart/adjustment.js';
import type { DraftLine } from '../cart/draft-cart.js';
import { lineTotal, unitTotal } from '../cart/totals.js';
import { withShares } from '../cart/unit-runs.js';
import { type Cents, exact, round } from '../money/cents.js';
import { addRepeatedly } from '../money/repeated-sum.js';
import { type Share, splitByWeight, splitEvenly } from '../money/shares.js';

/** A rate joined with its calculator. */
export interface AppliedRate {
  readonly taxOn: (base: Cents) => number;
  readonly adjustmentOf: (amount: Cents) => Adjustment;
}

export interface TaxedLine {
  readonly line: DraftLine;
  readonly rate: AppliedRate;
}

/** Adds tax adjustments to the lines that have a rate, which come in cart order. */
export type TaxStrategy = (lines: readonly TaxedLine[]) => void;

export const taxStrategies: Readonly<Record<string, TaxStrategy>> = {
  order_items_based(lines) {
    const shares = splitTax(lines.map(({ line, rate }) => ({ count: 1, tax: rate.taxOn(lineTotal(line)) })));
    lines.forEach(({ line, rate }, index) => {
      line.units = withShares(line.units, splitEvenly(shares[index].amount, line.quantity), rate.adjustmentOf);
    });
  },

  order_item_units_based(lines) {
    for (const { line, rate } of lines) {
      const taxes = line.units.map((run) => ({ count: run.count, tax: rate.taxOn(unitTotal(line.unitPrice, run)) }));
      line.units = withShares(line.units, splitTax(taxes), rate.adjustmentOf);
    }
  },
};

/** Rounds the sum of the taxes once, and splits it in proportion to the rounded taxes. */
function splitTax(taxes: readonly { count: number; tax: number }[]): Share[] {
  const sum = taxes.reduce((soFar, { count, tax }) => addRepeatedly(soFar, tax, count), 0);
  return splitByWeight(
    exact(round(sum)),
    taxes.map(({ count, tax }) => ({ count, weight: round(tax), takesRemainder: tax !== 0 })),
  );
}
