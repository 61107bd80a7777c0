import type { Context } from '#lib/api';
import type { CartFacts, CouponFacts, CustomerFacts, StandingCart } from '#lib/pricing';
import type { OrderItem } from '../item/order-item.entity.js';
import type { Order } from '../order/order.entity.js';
import type { CustomerHistory } from './customer-history.js';
import type { Merchandise } from './merchandise.js';
import type { TradeRules } from './trade-rules.js';

/** An order with all that pricing it needs, read at one moment. */
export interface LoadedOrder {
  readonly order: Order;
  readonly context: Context;
  readonly rules: TradeRules;
  /** By variant id. */
  readonly merchandise: ReadonlyMap<number, Merchandise>;
  /** Codes of the promotions whose usage limit is reached. */
  readonly exhaustedPromotions: readonly string[];
  history: CustomerHistory;
}

export const merchandiseOf = ({ merchandise }: LoadedOrder, item: OrderItem): Merchandise =>
  merchandise.get(item.variant.id)!;

export function factsOf(loaded: LoadedOrder): CartFacts {
  const { order, exhaustedPromotions } = loaded;
  const { channel, billingAddress, shippingAddress } = order;
  const shipment = order.shipments.at(0);
  return {
    now: new Date(),
    locale: order.localeCode,
    channel: {
      code: channel.code,
      taxCalculationStrategy: channel.taxCalculationStrategy,
      defaultTaxZone: channel.defaultTaxZone?.code ?? null,
      defaultLocale: channel.defaultLocale.code,
    },
    lines: order.items.map((item) => ({
      quantity: item.quantity,
      variant: merchandiseOf(loaded, item),
      units: item.units.runs,
      adjustments: item.adjustmentsData,
    })),
    billingAddress,
    shippingAddress,
    customer: customerFacts(loaded),
    coupon: couponFacts(loaded),
    exhaustedPromotions,
    shipment: shipment ? { methodCode: shipment.method.code, adjustments: shipment.adjustmentsData } : null,
    adjustments: order.adjustmentsData,
  };
}

/** The figures as they were last priced. */
export function standingOf({ order }: LoadedOrder): StandingCart {
  return {
    lines: order.items.map(({ unitPrice, units, adjustmentsData }) => ({
      unitPrice,
      units: units.runs,
      adjustments: adjustmentsData,
    })),
  };
}

function customerFacts({ order: { customer, createdByGuest }, history }: LoadedOrder): CustomerFacts | null {
  if (!customer) return null;
  // A guest who types an account's e-mail address does not get that account's terms.
  const group = createdByGuest && customer.user ? null : (customer.group?.code ?? null);
  return { group, placedOrders: history.placedOrders };
}

export function couponFacts({ order: { promotionCoupon: coupon }, rules, history }: LoadedOrder): CouponFacts | null {
  if (!coupon) return null;
  return { ...coupon, promotionCode: rules.promotions.get(coupon.promotion.id).code, customerUses: history.couponUses };
}
