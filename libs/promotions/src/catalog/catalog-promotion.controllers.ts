import { Param } from '@nestjs/common';
import {
  booleanFilter,
  dateFilter,
  iriFilter,
  Operation,
  orderFilter,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { CatalogPromotion } from './catalog-promotion.entity.js';
import { CatalogPromotions } from './catalog-promotions.js';

@ResourceController('shop', CatalogPromotion)
@Operation.get('/catalog-promotions/{code}')
export class ShopCatalogPromotionController {}

@ResourceController('admin', CatalogPromotion)
@Operation.list('/catalog-promotions', {
  filters: [
    searchFilter('sylius_api.search_filter.admin.catalog_promotion', {
      name: 'partial',
      code: 'partial',
      state: 'exact',
    }),
    booleanFilter('sylius_api.boolean_filter.admin.catalog_promotion', ['enabled']),
    dateFilter('sylius_api.date_filter.admin.catalog_promotion', ['startDate', 'endDate']),
    iriFilter('sylius_api.channel_search_filter.admin.channel_aware', 'channel', 'channels'),
    orderFilter('sylius_api.order_filter.admin.catalog_promotion', [
      'code',
      'name',
      'startDate',
      'endDate',
      'priority',
    ]),
  ],
})
@Operation.get('/catalog-promotions/{code}')
@Operation.post('/catalog-promotions')
@Operation.put('/catalog-promotions/{code}')
export class AdminCatalogPromotionController {
  constructor(private readonly promotions: CatalogPromotions) {}

  @Operation.delete('/catalog-promotions/{code}', { status: 202 })
  remove(@Param('code') code: string): Promise<void> {
    return this.promotions.remove(code);
  }
}
