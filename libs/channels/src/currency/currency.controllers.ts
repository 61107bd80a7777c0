import { Operation, ResourceController } from '#lib/api';
import { Currency } from './currency.entity.js';

@ResourceController('shop', Currency)
@Operation.list('/currencies')
@Operation.get('/currencies/{code}')
export class ShopCurrencyController {}

@ResourceController('admin', Currency)
@Operation.list('/currencies')
@Operation.get('/currencies/{code}')
@Operation.post('/currencies')
export class AdminCurrencyController {}
