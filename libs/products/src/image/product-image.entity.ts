import { Expose } from 'class-transformer';
import { Column, Entity, type Relation } from 'typeorm';
import { BelongsTo, groupsOf, Id, Links, Rank, Resource } from '#lib/api';
import { ImagePath } from '#lib/channels';
import { Product } from '../product/product.entity.js';
import { ProductVariant } from '../variant/product-variant.entity.js';

const { shop, admin } = groupsOf('product_image');
const inProduct = groupsOf('product');

@Entity()
@Resource({
  iri: '/products/{owner.code}/images/{id}',
  visibility: { shop: { item: (image, sql) => sql.visibleThrough(image, 'owner') } },
})
export class ProductImage {
  @Id()
  @Expose({ groups: [...admin.read, ...inProduct.admin.read, ...shop.show, ...inProduct.shop.read] })
  id!: number;

  @BelongsTo(() => Product, 'images')
  @Expose({ groups: admin.read })
  owner!: Relation<Product>;

  @ImagePath()
  @Expose({ groups: [...admin.read, ...inProduct.admin.read, ...shop.show, ...inProduct.shop.read] })
  path!: string;

  @Column('varchar', { nullable: true })
  @Expose({ groups: [...admin.all, ...inProduct.admin.read, ...shop.show, ...inProduct.shop.read] })
  type!: string | null;

  @Links(() => ProductVariant, 'product_image_product_variants', { order: { id: 'ASC' } })
  @Expose({ groups: [...admin.all, ...inProduct.admin.read] })
  productVariants!: Relation<ProductVariant>[];

  @Rank({ within: 'owner' })
  @Expose({ groups: [...admin.read, ...admin.update, ...inProduct.admin.show] })
  position!: number;
}
