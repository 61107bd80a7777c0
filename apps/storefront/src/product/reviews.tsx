import type { ReactNode } from 'react';
import { dataOf, type Result } from '#lib/client';
import { api } from '../api/api.js';
import { memory } from '../api/memory.js';
import { ApiForm, type Values } from '../forms/api-form.js';
import { Field } from '../forms/field.js';

export type ReviewList = Result<'sylius_api_shop_product_review_get_collection'>;

export function loadReviews(reviewSubject: string): Promise<ReviewList> {
  const query = { reviewSubject, 'order[createdAt]': 'desc' } as const;
  return dataOf(api.GET('/api/v2/shop/product-reviews', { params: { query } }));
}

interface Props {
  product: string;
  average: number;
  reviews: ReviewList;
}

export function Reviews({ product, average, reviews }: Props): ReactNode {
  const total = reviews['hydra:totalItems'];
  const send = ({ title, comment, rating, email }: Values) =>
    dataOf(
      api.POST('/api/v2/shop/product-reviews', { body: { product, title, comment, rating: Number(rating), email } }),
    );

  return (
    <section className="reviews" aria-labelledby="reviews">
      <h2 id="reviews">Reviews</h2>
      <p className="quiet">
        {total ? `${average.toFixed(1)} out of 5, from ${total} ${total === 1 ? 'review' : 'reviews'}` : 'None yet.'}
      </p>
      {reviews['hydra:member'].map(({ id, title, comment, rating, author }) => (
        <article key={id}>
          <span className="stars" role="img" aria-label={`${rating} out of 5`}>
            {'★'.repeat(rating).padEnd(5, '☆')}
          </span>
          <h3>{title}</h3>
          <p>{comment}</p>
          <small>{author.firstName ?? 'A guest'}</small>
        </article>
      ))}
      <details>
        <summary>Write a review</summary>
        <ApiForm send={send} done="Thank you. Your review will appear once it has been accepted.">
          <Field as="select" label="Rating" name="rating">
            {[5, 4, 3, 2, 1].map((rating) => (
              <option key={rating} value={rating}>
                {rating} out of 5
              </option>
            ))}
          </Field>
          <Field label="Title" name="title" />
          <Field as="textarea" label="Comment" name="comment" rows={4} />
          {!memory.token.get() && <Field label="E-mail" name="email" type="email" autoComplete="email" />}
          <button>Send review</button>
        </ApiForm>
      </details>
    </section>
  );
}
