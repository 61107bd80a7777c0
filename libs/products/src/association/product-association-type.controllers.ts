import { Operation, orderFilter, ResourceController, searchFilter } from '#lib/api';
import { ProductAssociationType } from './product-association-type.entity.js';

@ResourceController('shop', ProductAssociationType)
@Operation.get('/product-association-types/{code}')
export class ShopProductAssociationTypeController {}

@ResourceController('admin', ProductAssociationType)
@Operation.list('/product-association-types', {
  filters: [
    orderFilter('sylius_api.order_filter.admin.product_association_type', ['code']),
    searchFilter('sylius_api.search_filter.admin.product_association_type', {
      'translations.name': 'partial',
      code: 'partial',
    }),
  ],
})
@Operation.get('/product-association-types/{code}')
@Operation.post('/product-association-types')
@Operation.put('/product-association-types/{code}')
@Operation.delete('/product-association-types/{code}')
export class AdminProductAssociationTypeController {}
