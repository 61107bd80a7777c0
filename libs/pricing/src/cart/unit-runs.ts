import { isDeepStrictEqual } from 'node:util';
import type { Cents } from '../money/cents.js';
import { overlay, type Share } from '../money/shares.js';
import type { Adjustment, UnitRun } from './adjustment.js';

/** Drops units from the end, or adds bare ones there. */
export function resizeRuns(runs: readonly UnitRun[], quantity: number): UnitRun[] {
  const resized: UnitRun[] = [];
  let left = quantity;
  for (const { count, adjustments } of runs) {
    const kept = Math.min(count, left);
    if (kept > 0) resized.push({ count: kept, adjustments });
    left -= kept;
  }
  if (left > 0) resized.push({ count: left, adjustments: [] });
  return resized;
}

/** Gives each unit an adjustment for its share, cutting runs where the shares change. A share of 0 gives none. */
export function withShares(
  runs: readonly UnitRun[],
  shares: readonly Share[],
  adjustmentOf: (amount: Cents) => Adjustment,
): UnitRun[] {
  const result: UnitRun[] = [];
  overlay(runs, shares, (count, { adjustments }, amount) => {
    result.push({ count, adjustments: amount === 0 ? adjustments : [...adjustments, adjustmentOf(amount)] });
  });
  return result;
}

/** Joins neighbouring runs whose units are alike. */
export function mergeRuns(runs: readonly UnitRun[]): readonly UnitRun[] {
  if (runs.length < 2) return runs;
  const merged: UnitRun[] = [];
  for (const run of runs) {
    const last = merged.at(-1);
    if (last && sameAdjustments(last.adjustments, run.adjustments)) {
      merged[merged.length - 1] = { count: last.count + run.count, adjustments: last.adjustments };
    } else {
      merged.push(run);
    }
  }
  return merged;
}

export function sameAdjustments(a: readonly Adjustment[], b: readonly Adjustment[]): boolean {
  return a.length === b.length && a.every((adjustment, index) => sameAdjustment(adjustment, b[index]));
}

export function sameAdjustment(a: Adjustment, b: Adjustment): boolean {
  return (
    a.amount === b.amount &&
    a.type === b.type &&
    a.label === b.label &&
    a.neutral === b.neutral &&
    a.locked === b.locked &&
    a.originCode === b.originCode &&
    (a.details === b.details || sameDetails(a.details, b.details))
  );
}

/** The order of keys does not count, since JSONB does not keep it. */
function sameDetails(a: Adjustment['details'], b: Adjustment['details']): boolean {
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length && keys.every((key) => a[key] === b[key] || isDeepStrictEqual(a[key], b[key]))
  );
}
