import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { ProductAttribute } from './product-attribute.entity.js';

const inProductAttribute = groupsOf('product_attribute');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/product-attributes/{translatable.code}/translations/{locale}' } })
export class ProductAttributeTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => ProductAttribute, 'translations', { index: false })
  translatable!: Relation<ProductAttribute>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProductAttribute.admin.write })
  locale!: string;

  @Column('varchar')
  @NotBlank()
  @MinLength(1)
  @Expose({ groups: [...inProductAttribute.admin.all, ...inProductAttribute.shop.show] })
  name!: string;
}
