import { Expose } from 'class-transformer';
import { extendResource, Field, groupsOf } from '#lib/api';
import { ProductVariant } from '#lib/products';
import { CatalogPromotion } from './catalog-promotion.entity.js';

declare module '#lib/products' {
  interface ProductVariant {
    /** Those that reduce its price in the current channel. */
    readonly appliedPromotions?: CatalogPromotion[];
  }
}

extendResource(
  ProductVariant,
  'appliedPromotions',
  Field<ProductVariant>({
    via: 'pricing.appliedPromotions',
    optional: true,
    get: ({ pricing }) => (pricing?.appliedPromotions.length ? pricing.appliedPromotions : undefined),
  }),
  Expose({ groups: groupsOf('product_variant').shop.read }),
);
