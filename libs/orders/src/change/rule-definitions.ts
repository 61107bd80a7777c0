import type { Zone } from '#lib/channels';
import type { PromotionDefinition, ShippingMethodDefinition, TaxRateDefinition, ZoneDefinition } from '#lib/pricing';
import type { Promotion } from '#lib/promotions';
import type { ShippingMethod } from '#lib/shipping';
import type { TaxRate } from '#lib/taxation';

// Pricing knows no entities: there, every reference is a code.

const codes = (rows: readonly { code: string }[]): string[] => rows.map(({ code }) => code);

export const zoneDefinition = (zone: Zone): ZoneDefinition => ({ ...zone, members: codes(zone.members) });

export const taxRateDefinition = (rate: TaxRate): TaxRateDefinition => ({
  ...rate,
  zone: rate.zone.code,
  category: rate.category.code,
});

export const shippingMethodDefinition = (method: ShippingMethod): ShippingMethodDefinition => ({
  ...method,
  names: Object.fromEntries(method.translations.map(({ locale, name }) => [locale, name])),
  archived: method.archivedAt !== null,
  channels: codes(method.channels),
  zone: method.zone.code,
  taxCategory: method.taxCategory?.code ?? null,
  category: method.category?.code ?? null,
});

export const promotionDefinition = (promotion: Promotion): PromotionDefinition => ({
  ...promotion,
  archived: promotion.archivedAt !== null,
  channels: codes(promotion.channels),
});
