/** The shop's configuration as `compileRules` takes it. Every list is oldest first, which settles ties. */
export interface RuleDefinitions {
  readonly zones?: readonly ZoneDefinition[];
  readonly taxRates?: readonly TaxRateDefinition[];
  /** Disabled and archived ones too: a shipment may still have one. */
  readonly shippingMethods?: readonly ShippingMethodDefinition[];
  readonly promotions?: readonly PromotionDefinition[];
  readonly taxByShippingAddress?: boolean;
}

/** A rule, action or scope: the name it is registered by, and JSON as an administrator typed it. */
export interface Configured {
  readonly type: string;
  readonly configuration: unknown;
}

export interface ZoneDefinition {
  readonly code: string;
  /** `country`, `province` or `zone`: the kind of its members. */
  readonly type: string;
  /** `all`, `tax` or `shipping`; null is `all`. */
  readonly scope: string | null;
  readonly members: readonly string[];
}

export interface TaxRateDefinition {
  readonly code: string;
  readonly name: string;
  readonly category: string;
  readonly zone: string;
  /** A fraction: 0.23 is 23 %. */
  readonly amount: number;
  readonly includedInPrice: boolean;
  readonly calculator: string;
  readonly startDate: Date | null;
  readonly endDate: Date | null;
}

export interface ShippingMethodDefinition {
  readonly code: string;
  /** By locale code. */
  readonly names: Readonly<Record<string, string>>;
  readonly position: number;
  readonly enabled: boolean;
  readonly archived: boolean;
  readonly channels: readonly string[];
  readonly zone: string | null;
  readonly calculator: string;
  readonly configuration: unknown;
  readonly rules: readonly Configured[];
  readonly taxCategory: string | null;
  readonly category: string | null;
  /** How many variants must have `category`: 0 none, 1 some, 2 all. */
  readonly categoryRequirement: number;
}

export interface PromotionDefinition {
  readonly code: string;
  readonly name: string;
  readonly priority: number;
  readonly exclusive: boolean;
  readonly appliesToDiscounted: boolean;
  readonly couponBased: boolean;
  readonly archived: boolean;
  readonly startsAt: Date | null;
  readonly endsAt: Date | null;
  readonly channels: readonly string[];
  readonly rules: readonly Configured[];
  readonly actions: readonly Configured[];
}
