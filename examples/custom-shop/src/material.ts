import {
  ApiConfig,
  Column,
  Expose,
  extendResource,
  groupsOf,
  IsIn,
  Module,
  Product,
  searchFilter,
} from 'cartwright-commerce';

const materials = ['cotton', 'steel', 'stoneware'] as const;

declare module 'cartwright-commerce' {
  interface Product {
    material: (typeof materials)[number] | null;
  }
}

const { shop, admin } = groupsOf('product');

extendResource(
  Product,
  'material',
  Column('varchar', { nullable: true }),
  IsIn(materials),
  Expose({ groups: [...shop.read, ...admin.all] }),
);

@Module({})
export class MaterialModule {
  constructor(api: ApiConfig) {
    api.define('filter', 'app.material', searchFilter('app.material', { material: 'exact' }));
  }
}
