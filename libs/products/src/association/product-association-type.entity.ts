import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Entity, type Relation } from 'typeorm';
import { Code, CreatedAt, groupsOf, Id, Resource, Translated, Translations, UpdatedAt } from '#lib/api';
import { ProductAssociationTypeTranslation } from './product-association-type-translation.entity.js';

const { shop, admin } = groupsOf('product_association_type');

@Entity()
@Resource({ iri: '/product-association-types/{code}' })
export class ProductAssociationType {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Code()
  @MinLength(2)
  @Expose({ groups: [...admin.fixed, ...shop.show] })
  code!: string;

  @Translated()
  @Expose({ groups: [...admin.read, ...shop.show] })
  readonly name?: string | null;

  @Translations(() => ProductAssociationTypeTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<ProductAssociationTypeTranslation>[];

  readonly translation?: Relation<ProductAssociationTypeTranslation> | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
