import { Expose } from 'class-transformer';
import { Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, CreatedAt, groupsOf, Id, Links, NotBlank, RefersTo, Resource, UpdatedAt } from '#lib/api';
import { associationOffersProducts, productOnSale } from '../product/product-visibility.js';
import { Product } from '../product/product.entity.js';
import { ProductAssociationType } from './product-association-type.entity.js';

const { shop, admin } = groupsOf('product_association');

@Entity()
@Unique(['type', 'owner'])
@Resource({
  iri: '/product-associations/{id}',
  visibility: {
    shop: {
      item: (association, sql) =>
        `${sql.visibleThrough(association, 'owner')} and ${associationOffersProducts(association, sql)}`,
    },
  },
})
export class ProductAssociation {
  @Id()
  @Expose({ groups: shop.show })
  id!: number;

  @BelongsTo(() => Product, 'associations')
  @NotBlank()
  @Expose({ groups: admin.fixed })
  owner!: Relation<Product>;

  @RefersTo(() => ProductAssociationType, { onDelete: 'CASCADE' })
  @NotBlank()
  @Expose({ groups: [...admin.fixed, ...shop.show] })
  type!: Relation<ProductAssociationType>;

  @Links(() => Product, 'product_association_associated_products', {
    order: { id: 'ASC' },
    only: { shop: productOnSale },
  })
  @Expose({ groups: [...admin.all, ...shop.show] })
  associatedProducts!: Relation<Product>[];

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
