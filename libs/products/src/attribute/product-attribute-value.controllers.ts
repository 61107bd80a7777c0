import { groupsOf, Operation, ResourceController } from '#lib/api';
import { inRequestLocale } from './attribute-value-locale.js';
import { ProductAttributeValue } from './product-attribute-value.entity.js';

@ResourceController('shop', ProductAttributeValue)
@Operation.get('/product-attribute-values/{id}')
@Operation.list('/products/{code}/attributes', {
  name: 'sylius_api_shop_product_product_attribute_value_get_collection',
  groups: groupsOf('product_attribute_value').shop.show,
  uriVariables: { code: 'product.code' },
  where: inRequestLocale,
  order: { 'attribute.position': 'ASC' },
})
export class ShopProductAttributeValueController {}

@ResourceController('admin', ProductAttributeValue)
@Operation.get('/product-attribute-values/{id}')
export class AdminProductAttributeValueController {}
