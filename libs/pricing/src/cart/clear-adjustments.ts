import type { Adjustment } from './adjustment.js';
import type { DraftCart } from './draft-cart.js';
import { mergeRuns } from './unit-runs.js';

/** Everything that is not locked is made anew by the later steps, a shop's own included. */
export function clearAdjustments(cart: DraftCart): void {
  for (const line of cart.lines) {
    line.adjustments = lockedOf(line.adjustments);
    if (line.units.some((run) => run.adjustments.length > 0)) {
      line.units = mergeRuns(line.units.map((run) => ({ count: run.count, adjustments: lockedOf(run.adjustments) })));
    }
  }
  if (cart.shipment) cart.shipment.adjustments = lockedOf(cart.shipment.adjustments);
  cart.adjustments = lockedOf(cart.adjustments);
}

function lockedOf(adjustments: readonly Adjustment[]): readonly Adjustment[] {
  return adjustments.length === 0 ? adjustments : adjustments.filter((adjustment) => adjustment.locked);
}
