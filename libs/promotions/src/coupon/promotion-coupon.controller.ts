import { Body, Param } from '@nestjs/common';
import { Ctx, groupsOf, Operation, orderFilter, type RequestContext, ResourceController, searchFilter } from '#lib/api';
import { CouponGenerator } from './coupon-generator.js';
import { GenerateCoupons, generation } from './generate-coupons.js';
import { PromotionCoupon } from './promotion-coupon.entity.js';

@ResourceController('admin', PromotionCoupon, {
  name: 'promotion_promotion_coupon',
  defaults: { uriVariables: { promotionCode: 'promotion.code', couponCode: 'code' } },
})
@Operation.list('/promotions/{promotionCode}/coupons', {
  order: { used: 'DESC' },
  filters: [
    orderFilter('sylius_api.order_filter.admin.promotion_coupon', [
      'code',
      'expiresAt',
      'usageLimit',
      'perCustomerUsageLimit',
      'used',
    ]),
    searchFilter('sylius_api.search_filter.admin.promotion_coupon', { code: 'exact', 'promotion.code': 'exact' }),
  ],
})
@Operation.get('/promotions/{promotionCode}/coupons/{couponCode}')
@Operation.post('/promotions/{promotionCode}/coupons')
@Operation.put('/promotions/{promotionCode}/coupons/{couponCode}')
@Operation.delete('/promotions/{promotionCode}/coupons/{couponCode}')
export class AdminPromotionCouponController {
  constructor(private readonly generator: CouponGenerator) {}

  @Operation.post('/promotions/{promotionCode}/coupons/generate', {
    name: 'sylius_api_admin_promotion_promotion_coupon_post_generate',
    groups: groupsOf('promotion_coupon').admin.index,
    writeGroups: generation,
    sendsArray: true,
  })
  generate(
    @Ctx() context: RequestContext,
    @Param('promotionCode') promotionCode: string,
    @Body() wanted: GenerateCoupons,
  ): Promise<PromotionCoupon[]> {
    return this.generator.generate(context, promotionCode, wanted);
  }
}
