import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, Field, groupsOf, Id, NotBlank, RefersTo, Resource } from '#lib/api';
import { Product } from '../product/product.entity.js';
import { shownValue } from './attribute-value-form.js';
import { ProductAttribute } from './product-attribute.entity.js';

const { shop, admin } = groupsOf('product_attribute_value');
const inProduct = groupsOf('product');

@Entity()
@Resource({
  iri: '/product-attribute-values/{id}',
  visibility: { shop: { item: (value, sql) => sql.visibleThrough(value, 'product') } },
})
export class ProductAttributeValue {
  @Id()
  @Expose({ groups: [...admin.show, ...inProduct.admin.read, ...shop.show] })
  id!: number;

  @BelongsTo(() => Product, 'attributes')
  product!: Relation<Product>;

  @RefersTo(() => ProductAttribute)
  @NotBlank()
  @Expose({ groups: [...admin.show, ...inProduct.admin.all, ...shop.show] })
  attribute!: Relation<ProductAttribute>;

  @Column('jsonb', { nullable: true })
  @Field({
    type: 'any',
    needs: ['value', 'localeCode', 'attribute.storageType', 'attribute.configuration'],
    get: shownValue,
  })
  @Expose({ groups: [...admin.show, ...inProduct.admin.all, ...shop.show] })
  value!: unknown;

  @Column('varchar', { nullable: true })
  @Expose({ groups: [...admin.show, ...inProduct.admin.all, ...shop.show] })
  localeCode!: string | null;

  @Field({ via: 'attribute.translation.name', type: 'string', nullable: true })
  @Expose({ groups: [...admin.show, ...shop.show] })
  readonly name?: string | null;

  @Field({ via: 'attribute.type', type: 'string' })
  @Expose({ groups: [...admin.show, ...shop.show] })
  readonly type?: string;

  @Field({ via: 'attribute.code', type: 'string' })
  @Expose({ groups: [...admin.show, ...shop.show] })
  readonly code?: string;
}
