import {
  iriFilter,
  Operation,
  orderFilter,
  ResourceController,
  searchFilter,
  translatedNameOrderFilter,
} from '#lib/api';
import { priceOrderFilter, shopSearchFilter, taxonFilter } from './product-filters.js';
import { shownWithSlug } from './product-slug.js';
import { Product } from './product.entity.js';

@ResourceController('shop', Product)
@Operation.list('/products', {
  order: { code: 'ASC' },
  filters: [
    shopSearchFilter('sylius_api.search_filter.shop.product'),
    orderFilter('sylius_api.order_filter.shop.product', ['code', 'createdAt']),
    priceOrderFilter('sylius_api.price_order_filter.shop.product'),
    translatedNameOrderFilter('sylius_api.name_with_locale_order_filter.shop.translatable'),
    taxonFilter('sylius_api.taxon_search_filter.shop.product'),
    { type: 'property' },
  ],
})
@Operation.get('/products/{code}', { filters: [{ type: 'property' }] })
@Operation.get('/products-by-slug/{slug}', {
  name: 'sylius_api_shop_product_get_by_slug',
  summary: 'Redirects to the product that is shown with this slug.',
  status: 301,
  uriVariables: { slug: 'translations.slug' },
  where: shownWithSlug,
})
export class ShopProductController {}

@ResourceController('admin', Product)
@Operation.list('/products', {
  order: { code: 'ASC' },
  filters: [
    searchFilter('sylius_api.search_filter.admin.product', {
      code: 'partial',
      'translations.name': 'partial',
      'productTaxons.taxon.code': 'exact',
      'mainTaxon.code': 'exact',
    }),
    iriFilter('sylius_api.channel_search_filter.admin.channel_aware', 'channel', 'channels'),
    translatedNameOrderFilter('sylius_api.name_with_locale_order_filter.admin.translatable'),
    orderFilter('sylius_api.order_filter.admin.product', ['code', 'createdAt']),
  ],
})
@Operation.get('/products/{code}')
@Operation.post('/products')
@Operation.put('/products/{code}')
@Operation.delete('/products/{code}')
export class AdminProductController {}
