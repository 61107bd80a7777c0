import { Operation, ResourceController, searchFilter } from '#lib/api';
import { TaxCategory } from './tax-category.entity.js';

@ResourceController('admin', TaxCategory)
@Operation.list('/tax-categories', {
  filters: [searchFilter('sylius_api.search_filter.admin.tax_category', { code: 'partial', name: 'partial' })],
})
@Operation.get('/tax-categories/{code}')
@Operation.post('/tax-categories')
@Operation.put('/tax-categories/{code}')
@Operation.delete('/tax-categories/{code}')
export class AdminTaxCategoryController {}
