import { formatDateTime, INTEGER, listOf, objectOf, orNull, STRING } from '#lib/api';
import { amountDue, paidTotalOf } from '../lifecycle/amount-due.js';
import type { Order } from '../order/order.entity.js';
import { byLine, costOf, type Lot, LOTS, lotsOf, shippingCostOf, sumOf } from '../units/lots.js';
import { countOf, type Settlement, SETTLEMENTS } from '../units/runs.js';
import { settlementOf, UNIT_STATES } from '../units/unit-state.js';

/** The paths to load of an order, for its summary. */
export const SUMMARY = [
  ...LOTS,
  ...['currencyCode', 'waivedTotal', 'refundedTotal', 'shippingSettlement'],
  ...['productName', 'variantName', 'quantity'].map((path) => `items.${path}`),
  ...['tracking', 'shippedAt'].map((path) => `shipments.${path}`),
  ...['state', 'amount', 'refundingAmount'].map((path) => `payments.${path}`),
];

const each = <T, K extends string>(keys: readonly K[], value: (key: K) => T): Record<K, T> =>
  Object.fromEntries(keys.map((key) => [key, value(key)])) as Record<K, T>;

const settlement = orNull({ ...STRING, enum: SETTLEMENTS });
const tally = objectOf({ count: INTEGER, amount: INTEGER });

export const unitSummarySchema = objectOf({
  ...each(['state', 'shippingState', 'paymentState', 'currencyCode'], () => STRING),
  ...each(['total', 'waivedTotal', 'dueTotal', 'paidTotal'], () => INTEGER),
  ...each(['refundingTotal', 'refundedTotal', 'refundableTotal'], () => INTEGER),
  shipping: objectOf({ amount: INTEGER, settlement, refundable: INTEGER }),
  items: listOf(
    objectOf({
      id: INTEGER,
      variantCode: STRING,
      ...each(['productName', 'variantName'], () => orNull(STRING)),
      quantity: INTEGER,
      ...each(UNIT_STATES, () => INTEGER),
      ...each([...SETTLEMENTS, 'refundable', 'toRefund'], () => tally),
      runs: listOf(
        objectOf({
          id: STRING,
          ...each(['start', 'count', 'amount'], () => INTEGER),
          state: { ...STRING, enum: UNIT_STATES },
          settlement,
          shipmentId: orNull(INTEGER),
        }),
      ),
    }),
  ),
  shipments: listOf(
    objectOf({
      id: INTEGER,
      state: STRING,
      ...each(['tracking', 'shippedAt'], () => orNull(STRING)),
      units: listOf(objectOf({ itemId: INTEGER, count: INTEGER })),
    }),
  ),
});

const tallyOf = (lots: readonly Lot[]): object => ({ count: countOf(lots), amount: costOf(lots) });

/** Where each unit of an order stands, and its money. Its size depends on runs, not on quantities. */
export function unitSummaryOf(order: Order): object {
  const { state, shippingState, paymentState, currencyCode, total, waivedTotal, refundedTotal, payments } = order;
  const lots = lotsOf(order);
  const lines = byLine(lots);
  const isPaid = payments.some((payment) => payment.state === 'completed');
  const isRefundable = (settled: Settlement | null): boolean => isPaid && !settled;
  const paidTotal = paidTotalOf(order);
  const refundingTotal = sumOf(payments, ({ refundingAmount }) => refundingAmount);
  const shipping = { amount: shippingCostOf(order), settlement: settlementOf(order.shippingSettlement, order) };
  return {
    state,
    shippingState,
    paymentState,
    currencyCode,
    total,
    waivedTotal,
    dueTotal: state === 'cancelled' ? 0 : Math.max(0, amountDue(order) - paidTotal),
    paidTotal,
    refundingTotal,
    refundedTotal,
    refundableTotal: isPaid ? paidTotal - refundingTotal - refundedTotal : 0,
    shipping: { ...shipping, refundable: isRefundable(shipping.settlement) ? shipping.amount : 0 },
    items: order.items.map((item) => {
      const { id, variant, productName, variantName, quantity } = item;
      return {
        id,
        variantCode: variant.code,
        productName,
        variantName,
        quantity,
        ...line(lines.get(item) ?? [], isRefundable),
      };
    }),
    shipments: order.shipments.map(({ id, state, tracking, shippedAt }) => ({
      id,
      state,
      tracking,
      shippedAt: shippedAt && formatDateTime(shippedAt),
      units: [...byLine(lots.filter(({ shipmentId }) => shipmentId === id))].map(([item, own]) => ({
        itemId: item.id,
        count: countOf(own),
      })),
    })),
  };
}

function line(lots: readonly Lot[], isRefundable: (settled: Settlement | null) => boolean): object {
  const refundable = lots.filter((lot) => isRefundable(lot.settlement));
  return {
    ...each(UNIT_STATES, (state) => countOf(lots.filter((lot) => lot.state === state))),
    ...each(SETTLEMENTS, (settled) => tallyOf(lots.filter((lot) => lot.settlement === settled))),
    refundable: tallyOf(refundable),
    toRefund: tallyOf(refundable.filter(({ state }) => state === 'cancelled' || state === 'returned')),
    runs: lots.map((lot) => {
      const { id, start, count, state, settlement, shipmentId } = lot;
      return { id, start, count, amount: costOf([lot]), state, settlement, shipmentId };
    }),
  };
}
