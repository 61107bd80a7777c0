import {
  booleanFilter,
  Operation,
  orderFilter,
  ResourceController,
  searchFilter,
  translatedNameOrderFilter,
} from '#lib/api';
import { PaymentMethod } from './payment-method.entity.js';

@ResourceController('shop', PaymentMethod)
@Operation.list('/payment-methods', { order: { position: 'ASC' }, pagination: false })
@Operation.get('/payment-methods/{code}')
export class ShopPaymentMethodController {}

@ResourceController('admin', PaymentMethod)
@Operation.list('/payment-methods', {
  order: { position: 'ASC' },
  filters: [
    orderFilter('sylius_api.order_filter.admin.payment_method', ['code']),
    translatedNameOrderFilter('sylius_api.name_with_locale_order_filter.admin.translatable'),
    searchFilter('sylius_api.search_filter.admin.payment_method', { 'translations.name': 'partial', code: 'partial' }),
    booleanFilter('sylius_api.boolean_filter.admin.payment_method', ['enabled']),
  ],
})
@Operation.get('/payment-methods/{code}')
@Operation.post('/payment-methods')
@Operation.put('/payment-methods/{code}')
@Operation.delete('/payment-methods/{code}')
export class AdminPaymentMethodController {}
