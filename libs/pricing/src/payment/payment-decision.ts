import type { Cents } from '../money/cents.js';

export interface PaymentFacts {
  readonly total: Cents;
  /** Whether the order has a payment in state `cart`. */
  readonly hasCartPayment: boolean;
  /** The channel's first enabled payment method by position. */
  readonly defaultMethodCode: string | null;
}

/** `remove` is for all payments in state `cart`, `update` for the last of them. */
export type PaymentDecision =
  | { readonly action: 'none' | 'remove' }
  | { readonly action: 'update'; readonly amount: Cents }
  | { readonly action: 'create'; readonly amount: Cents; readonly methodCode: string };

export function decidePayment({ total, hasCartPayment, defaultMethodCode }: PaymentFacts): PaymentDecision {
  if (total === 0) return { action: hasCartPayment ? 'remove' : 'none' };
  if (hasCartPayment) return { action: 'update', amount: total };
  if (defaultMethodCode === null) return { action: 'none' };
  return { action: 'create', amount: total, methodCode: defaultMethodCode };
}
