import type { Cents } from '../money/cents.js';
import type { Adjustment, UnitRun } from './adjustment.js';

/** All that pricing needs to know of one cart at one moment. Every reference is a code. */
export interface CartFacts {
  readonly now: Date;
  /** Picks the shipping method's name for labels. */
  readonly locale: string;
  readonly channel: ChannelFacts;
  readonly lines: readonly LineFacts[];
  readonly billingAddress: AddressFacts | null;
  readonly shippingAddress: AddressFacts | null;
  readonly customer: CustomerFacts | null;
  readonly coupon: CouponFacts | null;
  /** Codes of the promotions whose usage limit is reached right now. */
  readonly exhaustedPromotions: readonly string[];
  readonly shipment: ShipmentFacts | null;
  /** The order's adjustments that are not its shipment's. Only locked ones are kept. */
  readonly adjustments?: readonly Adjustment[];
}

export interface ChannelFacts {
  readonly code: string;
  readonly taxCalculationStrategy: string;
  readonly defaultTaxZone: string | null;
  /** Used for a shipping method that has no name in the cart's locale. */
  readonly defaultLocale?: string | null;
}

export interface LineFacts {
  readonly quantity: number;
  readonly variant: VariantFacts;
  /** The line's present runs. Only locked adjustments are kept; runs are cut or padded to `quantity`. */
  readonly units?: readonly UnitRun[];
  /** The line's own adjustments. Only locked ones are kept. */
  readonly adjustments?: readonly Adjustment[];
}

/** A variant with its prices in the cart's channel. */
export interface VariantFacts {
  readonly code: string;
  readonly productCode: string;
  /** The taxons the product is directly assigned to: no ancestors, and not its main taxon as such. */
  readonly taxonCodes: readonly string[];
  /** Null when the variant has no price in the channel, which is a `PricingError`. */
  readonly price: Cents | null;
  readonly originalPrice: Cents | null;
  readonly minimumPrice: Cents | null;
  readonly catalogPromotionApplied: boolean;
  readonly taxCategory: string | null;
  readonly shippingCategory: string | null;
  readonly shippingRequired: boolean;
  readonly weight: number | null;
}

export interface AddressFacts {
  readonly countryCode: string | null;
  readonly provinceCode?: string | null;
}

export interface CustomerFacts {
  readonly group: string | null;
  /** Placed, uncancelled orders over all channels. */
  readonly placedOrders: number;
}

export interface CouponFacts {
  readonly code: string;
  readonly promotionCode: string;
  readonly expiresAt: Date | null;
  readonly usageLimit: number | null;
  readonly used: number;
  readonly perCustomerUsageLimit: number | null;
  /** The customer's placed orders with this coupon, less the cancelled ones if it is reusable; 0 with no customer. */
  readonly customerUses: number;
}

export interface ShipmentFacts {
  readonly methodCode: string | null;
  /** Only locked ones are kept. */
  readonly adjustments?: readonly Adjustment[];
}
