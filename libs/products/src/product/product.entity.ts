import { Expose } from 'class-transformer';
import { IsIn } from 'class-validator';
import { Column, Entity, Index, type Relation } from 'typeorm';
import {
  Code,
  CreatedAt,
  Field,
  groupsOf,
  HasMany,
  Id,
  Links,
  Owns,
  RefersTo,
  Resource,
  Translated,
  Translations,
  UpdatedAt,
} from '#lib/api';
import { Channel } from '#lib/channels';
import { ProductAssociation } from '../association/product-association.entity.js';
import { ProductAttributeValue } from '../attribute/product-attribute-value.entity.js';
import { ProductImage } from '../image/product-image.entity.js';
import { ProductOption } from '../option/product-option.entity.js';
import { ProductTaxon } from '../taxon/product-taxon.entity.js';
import { Taxon } from '../taxon/taxon.entity.js';
import { ProductVariant } from '../variant/product-variant.entity.js';
import { ProductTranslation } from './product-translation.entity.js';
import {
  associationOffersProducts,
  countOfListedProducts,
  productListed,
  productVisible,
} from './product-visibility.js';

const { shop, admin } = groupsOf('product');

@Entity()
@Index(['createdAt'])
@Index('product_disabled_idx', ['id'], { where: 'NOT enabled' })
@Resource({
  iri: '/products/{code}',
  visibility: {
    shop: { item: productVisible, list: productListed, listImpliesItem: true, listTotal: countOfListedProducts },
  },
})
export class Product {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.read] })
  id!: number;

  @Code()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Column('varchar', { default: 'choice' })
  @IsIn(['choice', 'match'])
  @Expose({ groups: admin.fixed })
  variantSelectionMethod!: 'choice' | 'match';

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Translated()
  @Expose({ groups: shop.read })
  readonly name?: string | null;

  @Translated()
  @Expose({ groups: shop.read })
  readonly description?: string | null;

  @Translated()
  @Expose({ groups: shop.read })
  readonly slug?: string | null;

  @Translated()
  @Expose({ groups: shop.read })
  readonly shortDescription?: string | null;

  @Translations(() => ProductTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<ProductTranslation>[];

  readonly translation?: Relation<ProductTranslation> | null;

  @RefersTo(() => Taxon, { onDelete: 'SET NULL' })
  @Expose({ groups: [...admin.all, ...shop.read] })
  mainTaxon!: Relation<Taxon> | null;

  @HasMany(() => ProductTaxon, 'product', { order: { id: 'ASC' } })
  @Expose({ groups: [...admin.read, ...shop.read] })
  productTaxons!: Relation<ProductTaxon>[];

  @Links(() => ProductOption, 'product_options', { order: { position: 'ASC', id: 'ASC' } })
  @Expose({ groups: [...admin.all, ...shop.read] })
  options!: Relation<ProductOption>[];

  @HasMany(() => ProductVariant, 'product', {
    order: { position: 'ASC', id: 'ASC' },
    only: { shop: (variant) => `${variant}.enabled` },
  })
  @Expose({ groups: [...admin.read, ...shop.read] })
  variants!: Relation<ProductVariant>[];

  @HasMany(() => ProductImage, 'owner', { order: { position: 'ASC', id: 'ASC' } })
  @Expose({ groups: [...admin.read, ...shop.read] })
  images!: Relation<ProductImage>[];

  @HasMany(() => ProductAssociation, 'owner', { order: { id: 'ASC' }, only: { shop: associationOffersProducts } })
  @Expose({ groups: [...admin.read, ...shop.read] })
  associations!: Relation<ProductAssociation>[];

  @Owns(() => ProductAttributeValue, 'product', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  attributes!: Relation<ProductAttributeValue>[];

  @Links(() => Channel, 'product_channels', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  channels!: Relation<Channel>[];

  @Field({
    to: () => ProductVariant,
    join: (product, variant) => `${variant}.product_id = ${product}.id and ${variant}.enabled`,
    inverse: 'product',
    order: { position: 'ASC', id: 'ASC' },
    nullable: true,
  })
  @Expose({ groups: shop.read })
  readonly defaultVariant?: Relation<ProductVariant> | null;

  @CreatedAt()
  @Expose({ groups: [...admin.read, ...shop.read] })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: [...admin.read, ...shop.read] })
  updatedAt!: Date;
}
