import { type Cents, exact } from '../money/cents.js';

export const AdjustmentType = {
  shipping: 'shipping',
  shippingPromotion: 'order_shipping_promotion',
  orderPromotion: 'order_promotion',
  itemPromotion: 'order_item_promotion',
  unitPromotion: 'order_unit_promotion',
  tax: 'tax',
} as const;

/** What totals need of an adjustment, so that stored ones can be summed as they are. */
export interface AdjustmentAmount {
  readonly type: string;
  readonly amount: Cents;
  /** Shown, but not part of any payable amount. */
  readonly neutral: boolean;
}

/** Immutable: runs that were split from one another share their adjustment objects. */
export interface Adjustment extends AdjustmentAmount {
  readonly label: string | null;
  /** Survives repricing. */
  readonly locked: boolean;
  readonly originCode: string | null;
  readonly details: Readonly<Record<string, unknown>>;
}

/** `count` consecutive units, each of which carries all of `adjustments`. */
export interface UnitRun<A = Adjustment> {
  readonly count: number;
  readonly adjustments: readonly A[];
}

export const NO_DETAILS: Adjustment['details'] = Object.freeze({});

export function createAdjustment(
  type: string,
  label: string | null,
  amount: Cents,
  { neutral = false, locked = false, originCode = null, details = NO_DETAILS }: Partial<Adjustment> = {},
): Adjustment {
  return { type, label, amount: exact(amount), neutral, locked, originCode, details };
}

/** The sum of the adjustments that are not neutral, of one type or of all. */
export function adjustmentsTotal(adjustments: readonly AdjustmentAmount[], type?: string): Cents {
  let total = 0;
  for (const adjustment of adjustments) {
    if (!adjustment.neutral && (type === undefined || adjustment.type === type)) {
      total = exact(total + adjustment.amount);
    }
  }
  return total;
}
