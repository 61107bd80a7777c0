import { Ctx, groupsOf, Operation, type Page, type RequestContext, ResourceController } from '#lib/api';
import { Product } from '#lib/products';
import { criteriaParameters } from './criteria.js';
import { facetsSchema } from './facets/facets-schema.js';
import { ProductSearch } from './product-search.js';
import { SEARCH_GROUP } from './product.extension.js';
import { resultOrderFilter } from './result-order.js';

@ResourceController('shop', Product)
export class ShopSearchController {
  constructor(private readonly products: ProductSearch) {}

  @Operation.list('/search', {
    name: 'cartwright_api_shop_search_get',
    summary: 'Searches the products, and counts the results by taxon, option, attribute, price and stock.',
    groups: [...groupsOf('product').shop.index, SEARCH_GROUP],
    parameters: criteriaParameters,
    filters: [resultOrderFilter('cartwright_api.order_filter.shop.search')],
    order: { code: 'ASC' },
    extras: { facets: facetsSchema },
  })
  search(@Ctx() context: RequestContext): Promise<Page<Product>> {
    return this.products.search(context);
  }
}
