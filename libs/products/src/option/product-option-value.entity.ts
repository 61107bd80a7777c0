import { Expose } from 'class-transformer';
import { Entity, ManyToMany, type Relation } from 'typeorm';
import { BelongsTo, Code, groupsOf, Id, Resource, Translated, Translations } from '#lib/api';
import { ProductVariant } from '../variant/product-variant.entity.js';
import { ProductOptionValueTranslation } from './product-option-value-translation.entity.js';
import { ProductOption } from './product-option.entity.js';

const { shop, admin } = groupsOf('product_option_value');
const inProductOption = groupsOf('product_option');

@Entity()
@Resource({ iri: '/product-options/{option.code}/values/{code}' })
export class ProductOptionValue {
  @Id()
  id!: number;

  @BelongsTo(() => ProductOption, 'values')
  @Expose({ groups: [...admin.show, ...shop.show] })
  option!: Relation<ProductOption>;

  @Translated()
  @Expose({ groups: [...admin.show, ...shop.show] })
  readonly value?: string | null;

  @Code()
  @Expose({ groups: [...admin.read, ...inProductOption.admin.write, ...shop.show] })
  code!: string;

  @Translations(() => ProductOptionValueTranslation)
  @Expose({ groups: [...admin.show, ...inProductOption.admin.write] })
  translations!: Relation<ProductOptionValueTranslation>[];

  readonly translation?: Relation<ProductOptionValueTranslation> | null;

  /** Declared for its foreign key: a value cannot be deleted while a variant has it. */
  @ManyToMany(() => ProductVariant, 'optionValues', { onDelete: 'NO ACTION', persistence: false })
  variants!: Relation<ProductVariant>[];
}
