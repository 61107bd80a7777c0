import { Expose } from 'class-transformer';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { ProductOptionValue } from './product-option-value.entity.js';

const inProductOption = groupsOf('product_option');
const inProductOptionValue = groupsOf('product_option_value');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/product-option-values/{translatable.code}/translations/{locale}' } })
export class ProductOptionValueTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => ProductOptionValue, 'translations', { index: false })
  translatable!: Relation<ProductOptionValue>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: [...inProductOption.admin.write, ...inProductOptionValue.admin.show] })
  value!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProductOption.admin.write })
  locale!: string;
}
