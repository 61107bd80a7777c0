import { booleanFilter, Operation, orderFilter, ResourceController, searchFilter } from '#lib/api';
import { ProductAttribute } from './product-attribute.entity.js';

@ResourceController('shop', ProductAttribute)
@Operation.get('/product-attributes/{code}')
export class ShopProductAttributeController {}

@ResourceController('admin', ProductAttribute)
@Operation.list('/product-attributes', {
  order: { position: 'ASC' },
  filters: [
    booleanFilter('sylius_api.boolean_filter.admin.product_attribute', ['translatable']),
    orderFilter('sylius_api.order_filter.admin.product_attribute', ['position']),
    searchFilter('sylius_api.search_filter.admin.product_attribute', {
      code: 'partial',
      type: 'exact',
      'translations.name': 'partial',
    }),
  ],
})
@Operation.get('/product-attributes/{code}')
@Operation.post('/product-attributes')
@Operation.put('/product-attributes/{code}')
@Operation.delete('/product-attributes/{code}')
export class AdminProductAttributeController {}
