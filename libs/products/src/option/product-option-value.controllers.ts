import { groupsOf, Operation, ResourceController } from '#lib/api';
import { ProductOptionValue } from './product-option-value.entity.js';

const name = 'product_option_product_option_value';
const uriVariables = { optionCode: 'option.code' };

@ResourceController('shop', ProductOptionValue, { name })
@Operation.get('/product-options/{optionCode}/values/{code}', { uriVariables })
export class ShopProductOptionValueController {}

@ResourceController('admin', ProductOptionValue, { name })
@Operation.list('/product-options/{code}/values', {
  groups: groupsOf('product_option_value').admin.show,
  uriVariables: { code: 'option.code' },
})
@Operation.get('/product-options/{optionCode}/values/{code}', { uriVariables })
export class AdminProductOptionValueController {}
