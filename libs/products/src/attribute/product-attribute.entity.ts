import { Expose } from 'class-transformer';
import { IsIn, MinLength } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import { Code, CreatedAt, groupsOf, Id, Json, Rank, Resource, Translated, Translations, UpdatedAt } from '#lib/api';
import type { Configuration } from '#lib/channels';
import { ProductAttributeTranslation } from './product-attribute-translation.entity.js';
import { attributeTypes } from './attribute-types.js';

const { shop, admin } = groupsOf('product_attribute');

@Entity()
@Resource({ iri: '/product-attributes/{code}' })
export class ProductAttribute {
  @Id()
  @Expose({ groups: shop.show })
  id!: number;

  @Translated()
  @Expose({ groups: shop.show })
  readonly name?: string | null;

  @Code()
  @MinLength(1)
  @Expose({ groups: [...admin.fixed, ...shop.show] })
  code!: string;

  @Column('varchar', { default: 'text' })
  @IsIn([...attributeTypes.keys()])
  @Expose({ groups: [...admin.fixed, ...shop.show] })
  type!: string;

  /** Follows `type`. */
  @Column('varchar', { default: 'text' })
  @Expose({ groups: admin.read })
  storageType!: string;

  @Json()
  @Expose({ groups: admin.all })
  configuration!: Configuration;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  translatable!: boolean;

  @Rank()
  @Expose({ groups: [...admin.all, ...shop.show] })
  position!: number;

  @Translations(() => ProductAttributeTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<ProductAttributeTranslation>[];

  readonly translation?: Relation<ProductAttributeTranslation> | null;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
