import {
  Ctx,
  Operation,
  orderFilter,
  parseInteger,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { DeleteAccount } from '../account/delete-account.js';
import { Customer } from './customer.entity.js';

@ResourceController('shop', Customer, { defaults: { access: 'signed-in' } })
@Operation.get('/customers/{id}')
@Operation.put('/customers/{id}')
export class ShopCustomerController {}

@ResourceController('admin', Customer)
@Operation.list('/customers', {
  order: { createdAt: 'DESC' },
  filters: [
    searchFilter('sylius_api.search_filter.admin.customer', {
      email: 'partial',
      firstName: 'partial',
      lastName: 'partial',
      'group.name': 'exact',
    }),
    orderFilter('sylius_api.order_filter.admin.customer', ['createdAt', 'email', 'firstName', 'lastName']),
  ],
})
@Operation.get('/customers/{id}')
@Operation.post('/customers')
@Operation.put('/customers/{id}')
export class AdminCustomerController {
  constructor(private readonly deletion: DeleteAccount) {}

  @Operation.delete('/customers/{id}/user', { summary: 'Deletes the account and keeps the customer.' })
  deleteAccount(@Ctx() { variables }: RequestContext): Promise<void> {
    return this.deletion.run(parseInteger(variables.id));
  }
}
