import { Body } from '@nestjs/common';
import {
  Crud,
  Ctx,
  Operation,
  orderFilter,
  refused,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { AddReview } from './add-review.js';
import { ProductReview, type ReviewStatus } from './product-review.entity.js';
import { AddProductReview } from './review-commands.js';

@ResourceController('shop', ProductReview)
@Operation.list('/product-reviews', {
  filters: [
    orderFilter('sylius_api.order_filter.shop.product_review', ['createdAt']),
    searchFilter('sylius_api.search_filter.shop.product_review', { reviewSubject: 'exact' }),
  ],
})
@Operation.get('/product-reviews/{id}')
export class ShopProductReviewController {
  constructor(private readonly addReview: AddReview) {}

  @Operation.post('/product-reviews', { summary: 'Adds a review, which is shown once it is accepted.' })
  add(@Ctx() context: RequestContext, @Body() input: AddProductReview): Promise<ProductReview> {
    return this.addReview.run(context, input);
  }
}

@ResourceController('admin', ProductReview)
@Operation.list('/product-reviews', {
  order: { createdAt: 'DESC' },
  filters: [
    orderFilter('sylius_api.order_filter.admin.product_review', ['createdAt', 'title', 'rating', 'status']),
    searchFilter('sylius_api.search_filter.admin.product_review', {
      reviewSubject: 'exact',
      status: 'exact',
      title: 'partial',
    }),
  ],
})
@Operation.get('/product-reviews/{id}')
@Operation.put('/product-reviews/{id}')
@Operation.delete('/product-reviews/{id}')
export class AdminProductReviewController {
  constructor(private readonly crud: Crud) {}

  @Operation.patch('/product-reviews/{id}/accept', {
    name: 'sylius_api_admin_product_review_patch_accept',
    writeGroups: [],
  })
  accept(@Ctx() context: RequestContext): Promise<ProductReview> {
    return this.decide(context, 'accepted');
  }

  @Operation.patch('/product-reviews/{id}/reject', {
    name: 'sylius_api_admin_product_review_patch_reject',
    writeGroups: [],
  })
  reject(@Ctx() context: RequestContext): Promise<ProductReview> {
    return this.decide(context, 'rejected');
  }

  private decide(context: RequestContext, status: ReviewStatus): Promise<ProductReview> {
    return this.crud.update<ProductReview>(context, (review) => {
      if (review.status !== 'new') throw refused(`Only a new review can be ${status}. This one is ${review.status}.`);
      review.status = status;
    });
  }
}
