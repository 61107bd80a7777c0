import {
  Crud,
  Ctx,
  existsFilter,
  Operation,
  orderFilter,
  type RequestContext,
  ResourceController,
  translatedNameOrderFilter,
} from '#lib/api';
import { categoriesView, ShippingMethod } from './shipping-method.entity.js';

@ResourceController('shop', ShippingMethod)
@Operation.list('/shipping-methods', { order: { position: 'ASC' }, pagination: false })
@Operation.get('/shipping-methods/{code}')
export class ShopShippingMethodController {}

@ResourceController('admin', ShippingMethod)
@Operation.list('/shipping-methods', {
  order: { position: 'ASC' },
  filters: [
    existsFilter('sylius_api.exists_filter.admin.shipping_method', ['archivedAt']),
    orderFilter('sylius_api.order_filter.admin.shipping_method', ['code']),
    translatedNameOrderFilter('sylius_api.name_with_locale_order_filter.admin.translatable'),
  ],
})
@Operation.get('/shipping-methods/{code}')
@Operation.get('/shipping-methods/{code}/categories', {
  name: 'cartwright_api_admin_shipping_method_get_categories',
  summary: "Shows a method's tax category, shipping category and category requirement.",
  groups: categoriesView,
})
@Operation.post('/shipping-methods')
@Operation.put('/shipping-methods/{code}')
@Operation.delete('/shipping-methods/{code}')
export class AdminShippingMethodController {
  constructor(private readonly crud: Crud) {}

  @Operation.patch('/shipping-methods/{code}/archive', { name: 'sylius_api_admin_shipping_method_patch_archive' })
  archive(@Ctx() context: RequestContext): Promise<ShippingMethod> {
    return this.crud.update<ShippingMethod>(context, (method) => void (method.archivedAt = new Date()));
  }

  @Operation.patch('/shipping-methods/{code}/restore', { name: 'sylius_api_admin_shipping_method_patch_restore' })
  restore(@Ctx() context: RequestContext): Promise<ShippingMethod> {
    return this.crud.update<ShippingMethod>(context, (method) => void (method.archivedAt = null));
  }
}
