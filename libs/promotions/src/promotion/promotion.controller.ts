import {
  Crud,
  Ctx,
  existsFilter,
  Operation,
  orderFilter,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { Promotion } from './promotion.entity.js';

@ResourceController('admin', Promotion)
@Operation.list('/promotions', {
  order: { priority: 'DESC' },
  filters: [
    searchFilter('sylius_api.search_filter.admin.promotion', { 'coupons.code': 'exact' }),
    orderFilter('sylius_api.order_filter.admin.promotion', ['priority']),
    existsFilter('sylius_api.exists_filter.admin.promotion', ['archivedAt']),
  ],
})
@Operation.get('/promotions/{code}')
@Operation.post('/promotions')
@Operation.put('/promotions/{code}')
@Operation.delete('/promotions/{code}')
export class AdminPromotionController {
  constructor(private readonly crud: Crud) {}

  @Operation.patch('/promotions/{code}/archive', { name: 'sylius_api_admin_promotion_patch_archive', skipNull: true })
  archive(@Ctx() context: RequestContext): Promise<Promotion> {
    return this.crud.update<Promotion>(context, (promotion) => void (promotion.archivedAt = new Date()));
  }

  @Operation.patch('/promotions/{code}/restore', { name: 'sylius_api_admin_promotion_patch_restore', skipNull: true })
  restore(@Ctx() context: RequestContext): Promise<Promotion> {
    return this.crud.update<Promotion>(context, (promotion) => void (promotion.archivedAt = null));
  }
}
