import { Operation, ResourceController } from '#lib/api';
import { ShippingCategory } from './shipping-category.entity.js';

@ResourceController('admin', ShippingCategory)
@Operation.list('/shipping-categories')
@Operation.get('/shipping-categories/{code}')
@Operation.post('/shipping-categories')
@Operation.put('/shipping-categories/{code}')
@Operation.delete('/shipping-categories/{code}')
export class AdminShippingCategoryController {}
