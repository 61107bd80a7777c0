import { Operation, ResourceController, searchFilter } from '#lib/api';
import { ProductOption } from './product-option.entity.js';

@ResourceController('shop', ProductOption)
@Operation.get('/product-options/{code}')
export class ShopProductOptionController {}

@ResourceController('admin', ProductOption)
@Operation.list('/product-options', {
  order: { position: 'ASC' },
  filters: [
    searchFilter('sylius_api.search_filter.admin.product_option', { code: 'partial', 'translations.name': 'partial' }),
  ],
})
@Operation.get('/product-options/{code}')
@Operation.post('/product-options')
@Operation.put('/product-options/{code}')
@Operation.delete('/product-options/{code}')
export class AdminProductOptionController {}
