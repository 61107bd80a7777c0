import { iriFilter, Operation, orderFilter, ResourceController, searchFilter } from '#lib/api';
import { optionValuesFilter } from './option-values-filter.js';
import { ProductVariant } from './product-variant.entity.js';

@ResourceController('shop', ProductVariant)
@Operation.list('/product-variants', {
  filters: [
    searchFilter('sylius_api.search_filter.shop.product_variant', { product: 'exact' }),
    optionValuesFilter('sylius_api.option_value_search_filter.shop.product_variant'),
  ],
})
@Operation.get('/product-variants/{code}')
export class ShopProductVariantController {}

@ResourceController('admin', ProductVariant)
@Operation.list('/product-variants', {
  order: { position: 'ASC' },
  filters: [
    orderFilter('sylius_api.order_filter.admin.product_variant', ['position']),
    searchFilter('sylius_api.search_filter.admin.product_variant', {
      product: 'exact',
      code: 'partial',
      'translations.name': 'partial',
    }),
    iriFilter(
      'sylius_api.catalog_promotion_search_filter.admin.product_variant',
      'catalogPromotion',
      'channelPricings.appliedPromotions',
    ),
  ],
})
@Operation.get('/product-variants/{code}')
@Operation.post('/product-variants')
@Operation.put('/product-variants/{code}')
@Operation.delete('/product-variants/{code}')
export class AdminProductVariantController {}
