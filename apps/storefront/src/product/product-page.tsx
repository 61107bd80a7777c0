import type { ReactNode } from 'react';
import { type LoaderFunctionArgs, useLoaderData } from 'react-router';
import { dataOf, type Including, type Result } from '#lib/client';
import { api } from '../api/api.js';
import { allIncluded } from '../api/relations.js';
import { Heading } from '../layout/heading.js';
import { BuyForm } from './buy-form.js';
import { Description } from './description.js';
import { Gallery } from './gallery.js';
import { loadReviews, type ReviewList, Reviews } from './reviews.js';
import type { Variant } from './variant.js';

type Product = Including<
  Result<'sylius_api_shop_product_get'>,
  { variants: Variant; options: Result<'sylius_api_shop_product_option_get'> }
>;

export async function loadProduct({
  params: { code },
}: LoaderFunctionArgs): Promise<{ product: Product; reviews: ReviewList }> {
  const params = { path: { code: code! }, query: { include: 'options,variants.optionValues' } };
  const product: Product = await dataOf(api.GET('/api/v2/shop/products/{code}', { params }));
  return { product, reviews: await loadReviews(product['@id']) };
}

export function ProductPage(): ReactNode {
  const { product, reviews } = useLoaderData<typeof loadProduct>();
  const name = product.name ?? product.code;
  const options = allIncluded(product.options).map((option) => option.name);

  return (
    <article key={product.code} className="product">
      <Gallery images={product.images} name={name} />
      <div>
        <Heading>{name}</Heading>
        <BuyForm variants={allIncluded(product.variants)} label={options.join(' / ') || 'Variant'} />
        <Description html={product.description ?? product.shortDescription ?? ''} />
        <Reviews product={product['@id']} average={product.averageRating} reviews={reviews} />
      </div>
    </article>
  );
}
