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

/** The one list of what a shared cache may keep of the shop's anonymous answers. All else is private. */
const catalogue: Class[] = [
  ...[Channel, Country, Province, Currency, ExchangeRate, Locale],
  ...[Product, ProductVariant, ProductImage, ProductRichResult, ProductReview, CatalogPromotion],
  ...[ProductAssociation, ProductAssociationType, ProductAttribute, ProductAttributeValue],
  ...[ProductOption, ProductOptionValue, Taxon, TaxonImage, ProductTaxon],
];

for (const resource of catalogue) Resource({ defaults: { cacheHeaders: { public: true } } })(resource);
