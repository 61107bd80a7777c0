import * as products from '#lib/products';
import { ProductReview } from '#lib/reviews';

/** What the shop may read from a replica. Nothing that belongs to a customer is here, nor is reached from here. */
export const CATALOGUE = [
  products.Product,
  products.ProductAssociation,
  products.ProductAssociationType,
  products.ProductAttribute,
  products.ProductAttributeValue,
  products.ProductImage,
  products.ProductOption,
  products.ProductOptionValue,
  products.ProductTaxon,
  products.ProductVariant,
  products.Taxon,
  products.TaxonImage,
  ProductReview,
];
