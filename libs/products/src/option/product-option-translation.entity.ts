import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { ProductOption } from './product-option.entity.js';

const inProductOption = groupsOf('product_option');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/product-options/{translatable.code}/translations/{locale}' } })
export class ProductOptionTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => ProductOption, 'translations', { index: false })
  translatable!: Relation<ProductOption>;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: inProductOption.admin.all })
  name!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProductOption.admin.write })
  locale!: string;
}
