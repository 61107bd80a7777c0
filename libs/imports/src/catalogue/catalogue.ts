/**
 * What a catalogue file says, in no dialect. Undefined stands for what it does not say, which an import leaves as it
 * is, and null for what it says is empty.
 */
export interface Catalogue {
  readonly products: readonly CatalogueProduct[];
  /** The currency sign or code on the prices. */
  readonly currency?: string;
  readonly ignoredColumns: readonly string[];
  readonly warnings: readonly string[];
}

export interface CatalogueProduct {
  readonly row: number;
  /** Identifies the product from one import to the next. */
  readonly handle: string;
  /** For a new product. Defaults to the handle. */
  readonly slug?: string;
  readonly name: string;
  /** Sanitised HTML, as is the short one. */
  readonly description?: string | null;
  readonly shortDescription?: string | null;
  readonly metaDescription?: string | null;
  readonly enabled?: boolean;
  /** The names on the way down to each. The first is the main one, and an empty one stands for nothing. */
  readonly categories?: readonly (readonly string[])[];
  /** Text, by the attribute's name. */
  readonly attributes: Readonly<Record<string, string | null | undefined>>;
  readonly options: readonly string[];
  /** URLs in their order, those of the variants included. */
  readonly images: readonly string[];
  readonly variants: readonly CatalogueVariant[];
}

export interface CatalogueVariant {
  readonly row: number;
  /** One for each of the product's options. */
  readonly optionValues: readonly string[];
  readonly name: string;
  readonly enabled?: boolean;
  readonly sku?: string | null;
  /** In cents. */
  readonly price: number;
  readonly originalPrice?: number | null;
  readonly tracked?: boolean;
  readonly onHand?: number;
  /** In kilograms. */
  readonly weight?: number | null;
  readonly shippingRequired?: boolean;
  readonly taxable?: boolean;
  readonly image?: string | null;
}

export const variantCount = ({ products }: Catalogue): number =>
  products.reduce((sum, { variants }) => sum + variants.length, 0);

/** The API's limit for names, slugs and codes. */
export const MAX_NAME_LENGTH = 255;

export const clipped = (text: string): string => [...text].slice(0, MAX_NAME_LENGTH).join('');
