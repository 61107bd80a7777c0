import { invalid, refused } from '#lib/api';
import type { Cents } from '#lib/pricing';
import type { Order } from '../order/order.entity.js';
import type { Payment } from '../payment/payment.entity.js';
import { chooseUnits, type Eligibility } from '../units/choose-units.js';
import type { LineUnits } from '../units/line-units.js';
import { describeLots, lotsOf, shippingCostOf, sumOf } from '../units/lots.js';
import type { UnitChoice } from '../units/unit-choice.js';

export interface RefundQuote {
  /** For the units and the shipping together. */
  readonly amount: Cents;
  readonly shippingAmount: Cents;
  readonly units: readonly LineUnits[];
}

const RANKS = { cancelled: 0, returned: 1, unshipped: 2, shipped: 3 };

const refundable: Eligibility = {
  described: 'paid and not yet refunded',
  accepts: ({ settlement }) => !settlement,
  rank: ({ state }) => RANKS[state],
};

export const leftOf = ({ amount, refundedAmount, refundingAmount }: Payment): Cents =>
  amount - refundedAmount - refundingAmount;

/** What these units and, if it is asked for and not refunded yet, the shipping have cost. */
export function priceRefund(order: Order, choice: UnitChoice, shipping: boolean): RefundQuote {
  const units = describeLots(chooseUnits(lotsOf(order), choice, refundable));
  const shippingAmount = shipping && !order.shippingSettlement ? shippingCostOf(order) : 0;
  return { amount: shippingAmount + sumOf(units, ({ amount }) => amount), shippingAmount, units };
}

/** The same, or a 422 if this payment cannot give it back. */
export function quoteRefund(order: Order, payment: Payment, choice: UnitChoice, shipping: boolean): RefundQuote {
  if (payment.state !== 'completed') {
    throw refused(`The payment is in state "${payment.state}", and a refund needs "completed".`);
  }
  const quote = priceRefund(order, choice, shipping);
  if (shipping && order.shippingSettlement && choice !== 'all')
    throw invalid('shipping', 'It has been refunded already.');
  if (quote.units.length === 0 && quote.shippingAmount === 0) {
    throw invalid('units', `There is nothing to refund. Choose units that are ${refundable.described}, or shipping.`);
  }
  if (quote.amount > leftOf(payment)) {
    throw refused(`This refund is for ${quote.amount}, and only ${leftOf(payment)} of the payment is left.`);
  }
  return quote;
}
