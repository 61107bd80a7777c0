import { Operation, ResourceController, searchFilter } from '#lib/api';
import { ProductAssociation } from './product-association.entity.js';

@ResourceController('shop', ProductAssociation)
@Operation.get('/product-associations/{id}')
export class ShopProductAssociationController {}

@ResourceController('admin', ProductAssociation)
@Operation.list('/product-associations', {
  filters: [
    searchFilter('sylius_api.search_filter.admin.product_association', {
      'owner.code': 'partial',
      'type.code': 'partial',
    }),
  ],
})
@Operation.get('/product-associations/{id}')
@Operation.post('/product-associations')
@Operation.put('/product-associations/{id}')
@Operation.delete('/product-associations/{id}')
export class AdminProductAssociationController {}
