import type { FixtureGraph } from '#lib/imports';
import { times } from '../support/times.js';

/** The promotion SALE, with one action. */
export const promotion = (type: string, configuration: object, fields = {}): FixtureGraph => ({
  Promotion: { sale: { code: 'SALE', name: 'Sale', channels: ['@web'], ...fields } },
  PromotionAction: { sale_action: { promotion: '@sale', type, configuration } },
});

export const tenPercentOff = (fields = {}) => promotion('order_percentage_discount', { percentage: 0.1 }, fields);

/** The taxed variants V0, V1 and so on of the kettle, at 10.00, 10.01 and so on. */
export const manyVariants = (count: number): FixtureGraph => ({
  ProductVariant: Object.fromEntries(
    times(count, (i) => [`v${i}`, { code: `V${i}`, product: '@kettle', taxCategory: '@goods' }]),
  ),
  ChannelPricing: Object.fromEntries(
    times(count, (i) => [`v${i}_price`, { productVariant: `@v${i}`, channelCode: 'WEB', price: 1000 + i }]),
  ),
});
