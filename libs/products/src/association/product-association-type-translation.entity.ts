import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { ProductAssociationType } from './product-association-type.entity.js';

const inProductAssociationType = groupsOf('product_association_type');

@Entity()
@Unique(['translatable', 'locale'])
@Resource({ iri: { admin: '/product-association-types/{translatable.code}/translations/{locale}' } })
export class ProductAssociationTypeTranslation {
  @Id()
  id!: number;

  @BelongsTo(() => ProductAssociationType, 'translations', { index: false })
  translatable!: Relation<ProductAssociationType>;

  @Column('varchar', { nullable: true })
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: inProductAssociationType.admin.all })
  name!: string | null;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProductAssociationType.admin.write })
  locale!: string;
}
