import { groupsOf, Operation, ResourceController } from '#lib/api';
import { Country } from './country.entity.js';

@ResourceController('shop', Country)
@Operation.list('/countries', { groups: groupsOf('country').shop.show })
@Operation.get('/countries/{code}')
export class ShopCountryController {}

@ResourceController('admin', Country)
@Operation.list('/countries')
@Operation.get('/countries/{code}')
@Operation.post('/countries')
@Operation.put('/countries/{code}')
export class AdminCountryController {}
