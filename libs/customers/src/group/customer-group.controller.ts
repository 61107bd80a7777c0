import { Operation, orderFilter, ResourceController, searchFilter } from '#lib/api';
import { CustomerGroup } from './customer-group.entity.js';

@ResourceController('admin', CustomerGroup)
@Operation.list('/customer-groups', {
  filters: [
    searchFilter('sylius_api.search_filter.admin.customer_group', { code: 'partial', name: 'partial' }),
    orderFilter('sylius_api.order_filter.admin.customer_group', ['code', 'name']),
  ],
})
@Operation.get('/customer-groups/{code}')
@Operation.post('/customer-groups')
@Operation.put('/customer-groups/{code}')
@Operation.delete('/customer-groups/{code}')
export class AdminCustomerGroupController {}
