import { shopWith } from '../support/shop.js';
import { times } from '../support/times.js';

export const PLENTY = 1_000_000;
export const FULL_CART = 'full-cart';

const stock: Record<string, number | undefined> = {
  LAST_FIVE: 5,
  LEFT: PLENTY,
  RIGHT: PLENTY,
  ...Object.fromEntries(times(4, (i) => [`STOCKED_${i}`, PLENTY])),
  ...Object.fromEntries(times(2000, (i) => [`LINE_${i}`, undefined])),
};
const each = (make: (code: string, index: number) => [string, Record<string, unknown>]) =>
  Object.fromEntries(Object.keys(stock).map(make));

/** The tests' shop, with tracked stock, 7% off every order, a coupon for one use, and a cart of 2,000 lines. */
export const stockedShop = shopWith({
  ProductVariant: each((code) => [
    code,
    { code, product: '@kettle', taxCategory: '@goods', tracked: stock[code] !== undefined, onHand: stock[code] ?? 0 },
  ]),
  ChannelPricing: each((code, i) => [
    `${code}_price`,
    { productVariant: `@${code}`, channelCode: 'WEB', price: 999 + i },
  ]),
  Promotion: {
    always: { code: 'ALWAYS', name: 'Always', channels: ['@web'] },
    voucher: { code: 'VOUCHER', name: 'Voucher', channels: ['@web'], couponBased: true },
  },
  PromotionAction: {
    always_action: { promotion: '@always', type: 'order_percentage_discount', configuration: { percentage: 0.07 } },
    voucher_action: { promotion: '@voucher', type: 'order_percentage_discount', configuration: { percentage: 0.5 } },
  },
  PromotionCoupon: { once: { code: 'ONCE', promotion: '@voucher', usageLimit: 1 } },
  Order: { full: { tokenValue: FULL_CART, channel: '@web', currencyCode: 'USD', localeCode: 'en_US' } },
  OrderItem: Object.fromEntries(
    times(2000, (i) => [`line_${i}`, { order: '@full', variant: `@LINE_${i}`, quantity: 1, unitPrice: 999 }]),
  ),
});
