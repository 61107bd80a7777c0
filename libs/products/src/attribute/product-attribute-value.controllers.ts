import { groupsOf, Operation, ResourceController, type RowSql } from '#lib/api';
import { ProductAttributeValue } from './product-attribute-value.entity.js';

/** Values without a locale, those in the request's, and those in the channel's default where that has none. */
export const inRequestLocale: RowSql = (
  value,
  sql,
) => `${value}.locale_code is null or ${value}.locale_code = ${sql.locale}
  or ${value}.locale_code = ${sql.fallbackLocale} and not exists (
    select from product_attribute_value
    where product_id = ${value}.product_id and attribute_id = ${value}.attribute_id and locale_code = ${sql.locale})`;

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
