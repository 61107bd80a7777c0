import { Operation, orderFilter, ResourceController, searchFilter } from '#lib/api';
import { ProductTaxon } from './product-taxon.entity.js';

@ResourceController('shop', ProductTaxon)
@Operation.get('/product-taxons/{id}')
export class ShopProductTaxonController {}

@ResourceController('admin', ProductTaxon)
@Operation.list('/product-taxons', {
  order: { position: 'ASC' },
  filters: [
    orderFilter('sylius_api.order_filter.admin.product_taxon', ['position']),
    searchFilter('sylius_api.search_filter.admin.product_taxon', { 'product.code': 'exact', 'taxon.code': 'exact' }),
  ],
})
@Operation.get('/product-taxons/{id}')
@Operation.post('/product-taxons')
@Operation.put('/product-taxons/{id}')
@Operation.delete('/product-taxons/{id}')
export class AdminProductTaxonController {}
