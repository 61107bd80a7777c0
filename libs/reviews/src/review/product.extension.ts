import { Expose } from 'class-transformer';
import { Column } from 'typeorm';
import { extendResource, Field, groupsOf, HasMany } from '#lib/api';
import { Product } from '#lib/products';
import { ProductReview } from './product-review.entity.js';

declare module '#lib/products' {
  interface Product {
    reviews: ProductReview[];
    readonly acceptedReviews?: ProductReview[];
    /** The mean of the accepted ratings, or 0. */
    averageRating: number;
  }
}

const { shop, admin } = groupsOf('product');

extendResource(
  Product,
  'reviews',
  HasMany(() => ProductReview, 'reviewSubject', { order: { id: 'ASC' } }),
  Expose({ groups: admin.read }),
);

extendResource(
  Product,
  'acceptedReviews',
  Field({
    to: () => ProductReview,
    many: true,
    join: (product, review) => `${review}.review_subject_id = ${product}.id and ${review}.status = 'accepted'`,
    inverse: 'reviewSubject',
    // Sylius sends each as an object that has nothing but `@id` and `@type`.
    embed: true,
    order: { id: 'ASC' },
  }),
  Expose({ name: 'reviews', groups: shop.read }),
);

extendResource(
  Product,
  'averageRating',
  Column('double precision', { default: 0 }),
  Expose({ groups: [...shop.read, ...admin.read] }),
);
