import { type Cents, exact } from '../money/cents.js';
import { type AdjustmentAmount, adjustmentsTotal, AdjustmentType, type UnitRun } from './adjustment.js';

/** What totals need of a line, whether just priced or stored. */
export interface LineAmounts {
  readonly unitPrice: Cents;
  readonly units: readonly UnitRun<AdjustmentAmount>[];
  readonly adjustments?: readonly AdjustmentAmount[];
}

export interface LineFigures {
  /** The first unit's price after unit discounts. */
  readonly discountedUnitPrice: Cents;
  /** The first unit's price after unit and order discounts. */
  readonly fullDiscountedUnitPrice: Cents;
  readonly unitsTotal: Cents;
  /** Of the line's own adjustments. */
  readonly adjustmentsTotal: Cents;
  readonly subtotal: Cents;
  readonly total: Cents;
}

export interface OrderTotals {
  readonly itemsTotal: Cents;
  readonly itemsSubtotal: Cents;
  /** Of the order's own adjustments, its shipment's included. */
  readonly adjustmentsTotal: Cents;
  readonly shippingTotal: Cents;
  readonly shippingTaxTotal: Cents;
  readonly taxIncludedTotal: Cents;
  readonly taxExcludedTotal: Cents;
  readonly taxTotal: Cents;
  readonly orderPromotionTotal: Cents;
  readonly shippingPromotionTotal: Cents;
  readonly total: Cents;
}

const NONE: readonly AdjustmentAmount[] = [];

/** The total of each unit of the run. */
export function unitTotal(unitPrice: Cents, run: UnitRun<AdjustmentAmount>): Cents {
  return Math.max(0, exact(unitPrice + adjustmentsTotal(run.adjustments)));
}

function unitsTotal(line: LineAmounts): Cents {
  let total = 0;
  for (const run of line.units) total += run.count * unitTotal(line.unitPrice, run);
  return exact(total);
}

export function lineTotal(line: LineAmounts): Cents {
  return Math.max(0, exact(unitsTotal(line) + adjustmentsTotal(line.adjustments ?? NONE)));
}

function lineSubtotal(line: LineAmounts): Cents {
  let subtotal = 0;
  for (const run of line.units) {
    const price = line.unitPrice + adjustmentsTotal(run.adjustments, AdjustmentType.unitPromotion);
    subtotal = exact(subtotal + exact(run.count * price));
  }
  return subtotal;
}

export function itemsTotal(lines: readonly LineAmounts[]): Cents {
  let total = 0;
  for (const line of lines) total += lineTotal(line);
  return exact(total);
}

/** What discounts have left of a shipment's charge, before tax. */
export function discountedCharge(adjustments: readonly AdjustmentAmount[]): Cents {
  const charge = adjustmentsTotal(adjustments, AdjustmentType.shipping);
  return Math.max(0, charge + adjustmentsTotal(adjustments, AdjustmentType.shippingPromotion));
}

export function lineFigures(line: LineAmounts): LineFigures {
  const first = line.units.length > 0 ? line.units[0].adjustments : NONE;
  const discountedUnitPrice = line.unitPrice + adjustmentsTotal(first, AdjustmentType.unitPromotion);
  const units = unitsTotal(line);
  const own = adjustmentsTotal(line.adjustments ?? NONE);
  return {
    discountedUnitPrice,
    fullDiscountedUnitPrice: discountedUnitPrice + adjustmentsTotal(first, AdjustmentType.orderPromotion),
    unitsTotal: units,
    adjustmentsTotal: own,
    subtotal: lineSubtotal(line),
    total: Math.max(0, exact(units + own)),
  };
}

class Tally {
  includedTax = 0;
  addedTax = 0;
  discounts = 0;

  add(adjustments: readonly AdjustmentAmount[], count: number): void {
    for (const { type, amount, neutral } of adjustments) {
      const sum = exact(amount * count);
      if (type === AdjustmentType.tax) {
        if (neutral) this.includedTax = exact(this.includedTax + sum);
        else this.addedTax = exact(this.addedTax + sum);
      } else if (!neutral && discountsItems(type)) {
        this.discounts = exact(this.discounts + sum);
      }
    }
  }
}

function discountsItems(type: string): boolean {
  return (
    type === AdjustmentType.orderPromotion ||
    type === AdjustmentType.unitPromotion ||
    type === AdjustmentType.itemPromotion
  );
}

/** `adjustments` are all of the order's own, its shipments' included. Tax among them is shipping tax. */
export function orderTotals(lines: readonly LineAmounts[], adjustments: readonly AdjustmentAmount[]): OrderTotals {
  const tally = new Tally();
  tally.add(adjustments, 1);
  const shippingTaxTotal = exact(tally.includedTax + tally.addedTax);
  const shippingPromotionTotal = adjustmentsTotal(adjustments, AdjustmentType.shippingPromotion);
  const charge = adjustmentsTotal(adjustments, AdjustmentType.shipping);
  const shippingTotal = exact(charge + shippingPromotionTotal + tally.addedTax);

  let itemsSubtotal = 0;
  for (const line of lines) {
    itemsSubtotal = exact(itemsSubtotal + lineSubtotal(line));
    tally.add(line.adjustments ?? NONE, 1);
    for (const run of line.units) tally.add(run.adjustments, run.count);
  }

  const items = itemsTotal(lines);
  const own = adjustmentsTotal(adjustments);
  return {
    itemsTotal: items,
    itemsSubtotal,
    adjustmentsTotal: own,
    shippingTotal,
    shippingTaxTotal,
    taxIncludedTotal: tally.includedTax,
    taxExcludedTotal: tally.addedTax,
    taxTotal: exact(tally.includedTax + tally.addedTax),
    orderPromotionTotal: tally.discounts,
    shippingPromotionTotal,
    total: Math.max(0, exact(items + own)),
  };
}
