import { type Cents, exact } from '../money/cents.js';
import type { Named } from '../registry/named.js';
import { Configuration } from '../rules/configuration.js';
import type { Configured } from '../rules/definitions.js';
import type { CatalogAction, CatalogScope, CatalogVariant } from './catalog-policies.js';

export interface CatalogPolicies {
  readonly catalogScopes: Named<CatalogScope>;
  readonly catalogActions: Named<CatalogAction>;
}

export interface CatalogPromotionDefinition {
  readonly code: string;
  readonly priority: number;
  readonly exclusive: boolean;
  readonly enabled: boolean;
  readonly startDate: Date | null;
  readonly endDate: Date | null;
  readonly channels: readonly string[];
  readonly scopes: readonly Configured[];
  readonly actions: readonly Configured[];
}

export interface ChannelPrice {
  readonly channelCode: string;
  readonly price: Cents | null;
  readonly originalPrice: Cents | null;
  readonly minimumPrice: Cents | null;
  /** Codes of catalog promotions, in the order they were applied. */
  readonly appliedPromotions: readonly string[];
}

export function isCatalogPromotionLive(
  { enabled, startDate, endDate }: CatalogPromotionDefinition,
  now: Date,
): boolean {
  return enabled && (startDate === null || startDate <= now) && (endDate === null || now < endDate);
}

/** One variant's channel prices with earlier promotions undone and the live ones applied. `promotions` are oldest first. */
export function applyCatalogPromotions(
  variant: CatalogVariant,
  prices: readonly ChannelPrice[],
  promotions: readonly CatalogPromotionDefinition[],
  now: Date,
  policies: CatalogPolicies,
): ChannelPrice[] {
  const inScope = ({ type, configuration }: Configured): boolean =>
    policies.catalogScopes.get(type)(new Configuration(configuration), variant);
  const applicable = promotions
    .filter((promotion) => isCatalogPromotionLive(promotion, now) && promotion.scopes.some(inScope))
    .sort((a, b) => Number(b.exclusive) - Number(a.exclusive) || b.priority - a.priority);
  return prices.map((price) => applyInChannel(undo(price), applicable, policies));
}

function undo(pricing: ChannelPrice): ChannelPrice {
  if (pricing.appliedPromotions.length === 0) return pricing;
  return { ...pricing, price: pricing.originalPrice ?? pricing.price, appliedPromotions: [] };
}

function applyInChannel(
  pricing: ChannelPrice,
  promotions: readonly CatalogPromotionDefinition[],
  policies: CatalogPolicies,
): ChannelPrice {
  const { channelCode, minimumPrice } = pricing;
  const minimum = minimumPrice ?? 0;
  let { price, originalPrice } = pricing;
  if (price === null) return pricing;

  const applied = new Set<string>();
  for (const promotion of promotions) {
    if (!promotion.channels.includes(channelCode)) continue;
    for (const { type, configuration } of promotion.actions) {
      // The first action discards a hand-made markdown.
      const start: Cents = applied.size === 0 ? (originalPrice ?? price) : price;
      if (price === minimum || start < minimum) break;
      const discounted = policies.catalogActions.get(type)(new Configuration(configuration), start, channelCode);
      originalPrice ??= start;
      price = exact(Math.max(minimum, discounted));
      applied.add(promotion.code);
      if (promotion.exclusive) break;
    }
    if (promotion.exclusive && applied.has(promotion.code)) break;
  }
  return { channelCode, price, originalPrice, minimumPrice, appliedPromotions: [...applied] };
}
