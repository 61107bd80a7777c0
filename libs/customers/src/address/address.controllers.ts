import { groupsOf, Operation, ResourceController } from '#lib/api';
import { AddressLogEntry } from './address-log-entry.entity.js';
import { Address } from './address.entity.js';

@ResourceController('shop', Address, { defaults: { access: 'signed-in' } })
@Operation.list('/addresses')
@Operation.get('/addresses/{id}')
@Operation.post('/addresses')
@Operation.put('/addresses/{id}')
@Operation.delete('/addresses/{id}')
export class ShopAddressController {}

@ResourceController('admin', Address)
@Operation.get('/addresses/{id}')
@Operation.put('/addresses/{id}')
@Operation.list('/addresses/{id}/log-entries', {
  name: 'sylius_api_admin_address_address_log_entry_get_collection',
  resource: AddressLogEntry,
  uriVariables: { id: 'address.id' },
  groups: groupsOf('address').admin.named('log_entry:show'),
})
export class AdminAddressController {}
