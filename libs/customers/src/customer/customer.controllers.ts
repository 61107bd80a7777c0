import {
  Ctx,
  notFound,
  Operation,
  orderFilter,
  parseInteger,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { lockAccount } from '#lib/auth';
import { Database } from '#lib/platform';
import { GuestData } from '../account/guest-data.js';
import { shopRealm } from '../account/shop-realm.js';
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
  constructor(
    private readonly database: Database,
    private readonly guestData: GuestData,
  ) {}

  @Operation.delete('/customers/{id}/user', { summary: 'Deletes the account and keeps the customer.' })
  deleteAccount(@Ctx() { variables }: RequestContext): Promise<void> {
    return this.database.transaction(async (tx) => {
      const account = await lockAccount(tx, shopRealm, 'owner.id = $1', [parseInteger(variables.id)]);
      if (!account) throw notFound();
      await this.guestData.release(tx, account.ownerId);
      await tx.query('delete from shop_user where id = $1', [account.id]);
    });
  }
}
