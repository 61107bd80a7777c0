import { Expose } from 'class-transformer';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { ProductVariant } from './product-variant.entity.js';

const inOrder = groupsOf('order');
const inProductVariant = groupsOf('product_variant');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/product-variants/{translatable.code}/translations/{locale}' } })
export class ProductVariantTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => ProductVariant, 'translations', { index: false })
  translatable!: Relation<ProductVariant>;

  @Column('varchar', { nullable: true })
  @Expose({ groups: [...inOrder.admin.read, ...inProductVariant.admin.all] })
  name!: string | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProductVariant.admin.write })
  locale!: string;
}
