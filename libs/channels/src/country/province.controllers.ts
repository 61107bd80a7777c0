import { Operation, ResourceController } from '#lib/api';
import { Province } from './province.entity.js';

const ITEM = '/countries/{countryCode}/provinces/{provinceCode}';
const options = {
  name: 'country_province',
  defaults: { uriVariables: { countryCode: 'country.code', provinceCode: 'code' } },
};

@ResourceController('shop', Province, options)
@Operation.get(ITEM)
export class ShopProvinceController {}

@ResourceController('admin', Province, options)
@Operation.list('/countries/{code}/provinces', { uriVariables: { code: 'country.code' } })
@Operation.get(ITEM)
@Operation.put(ITEM)
export class AdminProvinceController {}
