import type { Adjustment } from '../cart/adjustment.js';
import { indexZones, type ZoneIndex } from '../zones/zones.js';
import type {
  PromotionDefinition,
  RuleDefinitions,
  ShippingMethodDefinition,
  TaxRateDefinition,
} from './definitions.js';

export interface TaxRate extends TaxRateDefinition {
  readonly label: string;
  readonly details: Adjustment['details'];
}

/** One snapshot of the configuration, sorted and indexed. Pricing never changes it, so all carts can share it. */
export interface PricingRules {
  readonly zones: ZoneIndex;
  /** By zone, oldest first. */
  readonly taxRates: ReadonlyMap<string, readonly TaxRate[]>;
  /** By ascending position. */
  readonly shippingMethods: readonly ShippingMethodDefinition[];
  /** By channel, then by descending priority. Archived ones are left out. */
  readonly promotions: ReadonlyMap<string, readonly PromotionDefinition[]>;
  readonly taxByShippingAddress: boolean;
}

export function compileRules(definitions: RuleDefinitions): PricingRules {
  const { zones = [], taxRates = [], shippingMethods = [], promotions = [] } = definitions;
  const ranked = promotions.filter((promotion) => !promotion.archived).sort((a, b) => b.priority - a.priority);
  return {
    zones: indexZones(zones),
    taxRates: groupBy(taxRates.map(compileRate), (rate) => [rate.zone]),
    shippingMethods: shippingMethods.toSorted((a, b) => a.position - b.position),
    promotions: groupBy(ranked, (promotion) => promotion.channels),
    taxByShippingAddress: definitions.taxByShippingAddress ?? false,
  };
}

function compileRate(rate: TaxRateDefinition): TaxRate {
  // A decimal column reaches JavaScript as a string, with which 1 + amount would concatenate.
  const amount = Number(rate.amount);
  return {
    ...rate,
    amount,
    label: `${rate.name} (${Number((amount * 100).toPrecision(14))}%)`,
    details: Object.freeze({ taxRateCode: rate.code, taxRateName: rate.name, taxRateAmount: amount }),
  };
}

function groupBy<T>(items: readonly T[], keysOf: (item: T) => readonly string[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    for (const key of new Set(keysOf(item))) {
      const group = groups.get(key);
      if (group) group.push(item);
      else groups.set(key, [item]);
    }
  }
  return groups;
}
