import { HooksFor, type ResourceHooks, type Write } from '#lib/api';
import { ProductReview } from './product-review.entity.js';

const SET_AVERAGE = `
  update product set average_rating = coalesce((
    select avg(rating) from product_review where review_subject_id = $1 and status = 'accepted'), 0)
  where id = $1`;

/** Keeps a product's `averageRating` in step with its accepted reviews. */
@HooksFor(ProductReview)
export class ProductReviewHooks implements ResourceHooks<ProductReview> {
  async afterSave({ status, reviewSubject }: ProductReview, { tx }: Write): Promise<void> {
    if (status !== 'accepted') return;
    // Another review of this product is waited for here, so that the next statement counts it.
    await tx.query('select from product where id = $1 for no key update', [reviewSubject.id]);
    await tx.query(SET_AVERAGE, [reviewSubject.id]);
  }

  afterDelete(review: ProductReview, write: Write): Promise<void> {
    return this.afterSave(review, write);
  }
}
