import { Expose } from 'class-transformer';
import { Entity, Index, type Relation, Unique } from 'typeorm';
import { BelongsTo, groupsOf, Id, NotBlank, Rank, RefersTo, Resource } from '#lib/api';
import { Product } from '../product/product.entity.js';
import { Taxon } from './taxon.entity.js';

const { shop, admin } = groupsOf('product_taxon');

@Entity()
@Unique(['taxon', 'product'])
@Index(['taxon', 'position'])
@Index(['position', 'id'])
@Resource({
  iri: '/product-taxons/{id}',
  visibility: { shop: { item: (link, sql) => sql.visibleThrough(link, 'product') } },
})
export class ProductTaxon {
  @Id()
  @Expose({ groups: [...admin.read, ...shop.show] })
  id!: number;

  @BelongsTo(() => Product, 'productTaxons')
  @NotBlank()
  @Expose({ groups: [...admin.fixed, ...shop.show] })
  product!: Relation<Product>;

  @RefersTo(() => Taxon, { onDelete: 'CASCADE', index: false })
  @NotBlank()
  @Expose({ groups: [...admin.fixed, ...shop.show] })
  taxon!: Relation<Taxon>;

  @Rank({ within: 'taxon' })
  @Expose({ groups: [...admin.all, ...shop.show] })
  position!: number;
}
