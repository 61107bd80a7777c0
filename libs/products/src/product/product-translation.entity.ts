import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, Index, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Resource } from '#lib/api';
import { Product } from './product.entity.js';

const inProduct = groupsOf('product');

@Entity()
@Unique(['translatable', 'locale'])
@Unique(['locale', 'slug'])
@Index(['slug'])
@Resource({ iri: { admin: '/products/{translatable.code}/translations/{locale}' } })
export class ProductTranslation {
  @Id()
  @Expose({ groups: inProduct.admin.read })
  id!: number;

  @BelongsTo(() => Product, 'translations', { index: false })
  translatable!: Relation<Product>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProduct.admin.write })
  locale!: string;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: inProduct.admin.all })
  name!: string;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProduct.admin.all })
  slug!: string;

  @Column('text', { nullable: true })
  @Expose({ groups: inProduct.admin.all })
  description!: string | null;

  @Column('text', { nullable: true })
  @Expose({ groups: inProduct.admin.all })
  shortDescription!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inProduct.admin.all })
  metaKeywords!: string | null;

  @Column('varchar', { nullable: true })
  @Expose({ groups: inProduct.admin.all })
  metaDescription!: string | null;
}
