import { type Class, Resource } from '#lib/api';
import { Channel, Country, Currency, ExchangeRate, Locale, Province } from '#lib/channels';
import {
  Product,
  ProductAssociation,
  ProductAssociationType,
  ProductAttribute,
  ProductAttributeValue,
  ProductImage,
  ProductOption,
  ProductOptionValue,
  ProductTaxon,
  ProductVariant,
  Taxon,
  TaxonImage,
} from '#lib/products';
import { CatalogPromotion } from '#lib/promotions';
import { ProductReview } from '#lib/reviews';
import { ProductRichResult } from '#lib/schema-org';

/** What the shop may read from a replica. Nothing that belongs to a customer is here, nor is reached from here. */
export const CATALOGUE: Class[] = [
  ...[Product, ProductVariant, ProductImage, ProductReview],
  ...[ProductAssociation, ProductAssociationType, ProductAttribute, ProductAttributeValue],
  ...[ProductOption, ProductOptionValue, Taxon, TaxonImage, ProductTaxon],
];

/** What a shared cache may keep of the shop's anonymous answers. All else is private. */
const CACHEABLE: Class[] = [
  ...CATALOGUE,
  ...[ProductRichResult, CatalogPromotion],
  ...[Channel, Country, Province, Currency, ExchangeRate, Locale],
];

for (const resource of CACHEABLE) Resource({ defaults: { cacheHeaders: { public: true } } })(resource);
