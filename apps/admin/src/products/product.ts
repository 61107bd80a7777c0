import type { Channel } from '../api/channels.js';
import type { Member } from '#lib/client';
import { money } from '../values/money.js';

export type Product = Member<'sylius_api_admin_product_get_collection'>;
/** An empty map of prices is sent as an empty list, which reads the same. */
export type Variant = Member<'sylius_api_admin_product_variant_get_collection'> & {
  channelPricings: Partial<Record<string, { price: number | null; appliedPromotions: string[] }>>;
};

export const THUMBNAIL = 'sylius_admin_product_thumbnail';

/** The range of prices in each channel that has any. */
export function pricesOf(variants: Variant[], channels: Channel[]): string {
  const codes = new Set(variants.flatMap(({ channelPricings }) => Object.keys(channelPricings)));
  return [...codes]
    .map((code) => {
      const prices = variants
        .flatMap(({ channelPricings }) => channelPricings[code]?.price ?? [])
        .sort((a, b) => a - b);
      const currency = channels.find((channel) => channel.code === code)?.currency;
      return [...new Set([...prices.slice(0, 1), ...prices.slice(-1)])]
        .map((price) => money(price, currency))
        .join(' – ');
    })
    .join(', ');
}

export function stockOf(variants: Variant[]): string {
  const tracked = variants.filter((variant) => variant.tracked);
  if (tracked.length === 0) return 'Not tracked';
  return tracked.reduce((sum, { onHand, onHold }) => sum + onHand - onHold, 0).toLocaleString();
}
