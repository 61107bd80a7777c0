import { Expose } from 'class-transformer';
import { extendResource, Field } from '#lib/api';
import { Product, ProductImage } from '#lib/products';

/** What a search result shows on top of a listed product. */
export const SEARCH_GROUP = 'cartwright:shop:product:search';

declare module '#lib/products' {
  interface Product {
    minPrice?: number | null;
    maxPrice?: number | null;
    readonly image?: ProductImage | null;
  }
}

const inResults = Expose({ groups: [SEARCH_GROUP] });

const price = (which: string): PropertyDecorator =>
  Field({ type: 'integer', nullable: true, description: `The ${which} price of the variants that pass the filters.` });

extendResource(Product, 'minPrice', price('lowest'), inResults);
extendResource(Product, 'maxPrice', price('highest'), inResults);
extendResource(
  Product,
  'image',
  Field({
    to: () => ProductImage,
    join: (product, image) => `${image}.owner_id = ${product}.id`,
    inverse: 'owner',
    order: { position: 'ASC', id: 'ASC' },
    nullable: true,
    description: 'The first of its images.',
  }),
  inResults,
);
