import { Operation, ResourceController, searchFilter } from '#lib/api';
import { Locale } from './locale.entity.js';

@ResourceController('shop', Locale)
@Operation.list('/locales', { pagination: false })
@Operation.get('/locales/{code}')
export class ShopLocaleController {}

@ResourceController('admin', Locale)
@Operation.list('/locales', { filters: [searchFilter('sylius_api.search_filter.admin.locale', { code: 'partial' })] })
@Operation.get('/locales/{code}')
@Operation.post('/locales')
@Operation.delete('/locales/{code}')
export class AdminLocaleController {}
