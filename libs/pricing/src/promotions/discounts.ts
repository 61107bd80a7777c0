import { type Adjustment, AdjustmentType, createAdjustment, type UnitRun } from '../cart/adjustment.js';
import type { DraftCart, DraftLine, DraftShipment } from '../cart/draft-cart.js';
import { discountedCharge, lineTotal, unitTotal } from '../cart/totals.js';
import { withShares } from '../cart/unit-runs.js';
import type { Cents } from '../money/cents.js';
import { splitByWeight, splitWithinRoom } from '../money/shares.js';
import type { PromotionDefinition } from '../rules/definitions.js';

// Discounts are positive in this file, and turn negative only as adjustments.

/** The lines a promotion may discount. */
export function discountableLines(cart: DraftCart, promotion: PromotionDefinition): readonly DraftLine[] {
  return promotion.appliesToDiscounted
    ? cart.lines
    : cart.lines.filter((line) => !line.variant.catalogPromotionApplied);
}

/** Spreads `discount` over the lines by their totals, then over their units. What no line can bear is not granted. */
export function discountOrder(lines: readonly DraftLine[], discount: Cents, promotion: PromotionDefinition): void {
  const accounts = lines.map((line) => {
    const weight = lineTotal(line);
    const rooms = line.units.map((run) => ({ count: run.count, room: roomOf(line, run) }));
    const aboveMinimum = weight - (line.variant.minimumPrice ?? 0) * line.quantity;
    const roomOfUnits = rooms.reduce((sum, { count, room }) => sum + count * room, 0);
    const limit = Math.max(0, Math.min(aboveMinimum, roomOfUnits));
    return { line, rooms, limit, granted: 0, count: 1, weight, takesRemainder: true };
  });

  let open = accounts;
  for (let pool = discount; pool > 0 && open.length > 0;) {
    const shares = splitByWeight(pool, open);
    pool = 0;
    for (let index = 0; index < open.length; index++) {
      const account = open[index];
      const proposed = account.granted + shares[index].amount;
      account.granted = Math.min(proposed, account.limit);
      pool += proposed - account.granted;
    }
    open = open.filter((account) => account.granted < account.limit);
  }

  const adjustmentOf = (amount: Cents): Adjustment => asAdjustment(AdjustmentType.orderPromotion, amount, promotion);
  for (const { line, rooms, granted } of accounts) {
    if (granted > 0) line.units = withShares(line.units, splitWithinRoom(granted, rooms), adjustmentOf);
  }
}

/** Takes `discount` off every unit of the line, as far as it has room. A unit without room gets an adjustment of 0. */
export function discountUnits(line: DraftLine, discount: Cents, promotion: PromotionDefinition): void {
  line.units = line.units.map((run) => ({
    count: run.count,
    adjustments: [
      ...run.adjustments,
      asAdjustment(AdjustmentType.unitPromotion, Math.min(discount, roomOf(line, run)), promotion),
    ],
  }));
}

/** Takes `discount` off what earlier discounts left of the charge, even if that is nothing. */
export function discountShipping(shipment: DraftShipment, discount: Cents, promotion: PromotionDefinition): void {
  const left = discountedCharge(shipment.adjustments);
  shipment.adjustments = [
    ...shipment.adjustments,
    asAdjustment(AdjustmentType.shippingPromotion, Math.min(discount, left), promotion),
  ];
}

function roomOf(line: DraftLine, run: UnitRun): Cents {
  return Math.max(0, unitTotal(line.unitPrice, run) - (line.variant.minimumPrice ?? 0));
}

function asAdjustment(type: string, discount: Cents, promotion: PromotionDefinition): Adjustment {
  // Not -discount, which makes -0 of 0.
  return createAdjustment(type, promotion.name, 0 - discount, { originCode: promotion.code });
}
