import { type Cents, round } from '../money/cents.js';
import type { Configuration } from '../rules/configuration.js';

export interface CatalogVariant {
  readonly code: string;
  readonly productCode: string;
  /** The product's taxons and all their ancestors, as `withAncestors` gives them. */
  readonly taxonCodesWithAncestors: readonly string[];
}

export type CatalogScope = (configuration: Configuration, variant: CatalogVariant) => boolean;

/** The new price, before the minimum price is applied. */
export type CatalogAction = (configuration: Configuration, price: Cents, channelCode: string) => Cents;

export const catalogScopes: Readonly<Record<string, CatalogScope>> = {
  for_variants: (configuration, variant) => configuration.codes('variants').includes(variant.code),
  for_products: (configuration, variant) => configuration.codes('products').includes(variant.productCode),
  for_taxons: (configuration, variant) =>
    configuration.codes('taxons').some((taxon) => variant.taxonCodesWithAncestors.includes(taxon)),
};

export const catalogActions: Readonly<Record<string, CatalogAction>> = {
  percentage_discount: (configuration, price) => round(price - price * (configuration.fraction('amount') ?? 0)),
  fixed_discount: (configuration, price, channelCode) =>
    price - (configuration.section(channelCode).cents('amount') ?? 0),
};

export function withAncestors(taxonCodes: readonly string[], parents: ReadonlyMap<string, string | null>): string[] {
  const all = new Set(taxonCodes);
  for (const code of all) all.add(parents.get(code) ?? code);
  return [...all];
}
