import { Expose } from 'class-transformer';
import { Entity, type Relation } from 'typeorm';
import { Code, CreatedAt, groupsOf, Id, Owns, Rank, Resource, Translated, Translations, UpdatedAt } from '#lib/api';
import { ProductOptionTranslation } from './product-option-translation.entity.js';
import { ProductOptionValue } from './product-option-value.entity.js';

const { shop, admin } = groupsOf('product_option');

@Entity()
@Resource({ iri: '/product-options/{code}' })
export class ProductOption {
  @Id()
  id!: number;

  @Code()
  @Expose({ groups: [...admin.fixed, ...shop.show] })
  code!: string;

  @Translated()
  @Expose({ groups: [...admin.read, ...shop.show] })
  readonly name?: string | null;

  @Owns(() => ProductOptionValue, 'option', { order: { id: 'ASC' } })
  @Expose({ groups: [...admin.all, ...shop.show] })
  values!: Relation<ProductOptionValue>[];

  @Translations(() => ProductOptionTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<ProductOptionTranslation>[];

  readonly translation?: Relation<ProductOptionTranslation> | null;

  @Rank()
  @Expose({ groups: admin.all })
  position!: number;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
