import { Expose } from 'class-transformer';
import { Min } from 'class-validator';
import { Column, Entity, Index, JoinTable, ManyToMany, type Relation, VersionColumn } from 'typeorm';
import {
  BelongsTo,
  Code,
  CreatedAt,
  Field,
  groupsOf,
  Id,
  NotBlank,
  Owns,
  Rank,
  RefersTo,
  Resource,
  Satisfies,
  Translated,
  Translations,
  UpdatedAt,
} from '#lib/api';
import { ShippingCategory } from '#lib/shipping';
import { TaxCategory } from '#lib/taxation';
import { ProductOptionValue } from '../option/product-option-value.entity.js';
import { ChannelPricing } from '../price/channel-pricing.entity.js';
import { productListed } from '../product/product-visibility.js';
import { Product } from '../product/product.entity.js';
import { ProductVariantTranslation } from './product-variant-translation.entity.js';

const { shop, admin } = groupsOf('product_variant');

export const isInStock = ({ tracked, onHand, onHold }: ProductVariant): boolean => !tracked || onHand > onHold;

@Entity()
@Index(['product', 'position', 'id'])
@Index(['position', 'id'])
@Resource({
  iri: '/product-variants/{code}',
  visibility: {
    shop: {
      item: (variant, sql) => `${variant}.enabled and ${sql.visibleThrough(variant, 'product')}`,
      list: (variant, sql) => `${variant}.enabled and ${sql.exists(variant, 'product', productListed)}`,
      listImpliesItem: true,
    },
  },
})
export class ProductVariant {
  @Id()
  id!: number;

  @BelongsTo(() => Product, 'variants', { index: false })
  @NotBlank()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  product!: Relation<Product>;

  @Code()
  @Expose({ groups: [...admin.fixed, ...shop.read] })
  code!: string;

  @Translations(() => ProductVariantTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<ProductVariantTranslation>[];

  readonly translation?: Relation<ProductVariantTranslation> | null;

  @ManyToMany(() => ProductOptionValue, 'variants', { onDelete: 'CASCADE' })
  @JoinTable({ name: 'product_variant_option_values' })
  @Field({ order: { id: 'ASC' } })
  @Expose({ groups: [...admin.all, ...shop.read] })
  optionValues!: Relation<ProductOptionValue>[];

  @Owns(() => ChannelPricing, 'productVariant', { order: { id: 'ASC' }, keyBy: 'channelCode' })
  @Expose({ groups: admin.all })
  channelPricings!: Relation<ChannelPricing>[];

  @Translated()
  @Expose({ groups: shop.read })
  readonly name?: string | null;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Rank({ within: 'product' })
  @Expose({ groups: admin.all })
  position!: number;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  tracked!: boolean;

  @Column('integer', { default: 0 })
  @Expose({ groups: admin.all })
  onHold!: number;

  @Column('integer', { default: 0 })
  @NotBlank()
  @Min(0)
  @Satisfies<number, ProductVariant>(
    (onHand, { onHold }) => onHold <= 0 || onHand >= onHold,
    'The stock on hand cannot be less than what is on hold for orders.',
  )
  @Expose({ groups: admin.all })
  onHand!: number;

  @Column('double precision', { nullable: true })
  @Min(0)
  @Expose({ groups: admin.all })
  weight!: number | null;

  @Column('double precision', { nullable: true })
  @Min(0)
  @Expose({ groups: admin.all })
  width!: number | null;

  @Column('double precision', { nullable: true })
  @Min(0)
  @Expose({ groups: admin.all })
  height!: number | null;

  @Column('double precision', { nullable: true })
  @Min(0)
  @Expose({ groups: admin.all })
  depth!: number | null;

  @RefersTo(() => TaxCategory, { nullable: true })
  @Expose({ groups: admin.all })
  taxCategory!: Relation<TaxCategory> | null;

  @RefersTo(() => ShippingCategory, { nullable: true })
  @Expose({ groups: admin.all })
  shippingCategory!: Relation<ShippingCategory> | null;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  shippingRequired!: boolean;

  @Field<ProductVariant>({
    type: 'boolean',
    needs: ['tracked', 'onHand', 'onHold'],
    get: isInStock,
  })
  @Expose({ groups: shop.read })
  readonly inStock?: boolean;

  @Field<ProductVariant>({
    type: 'integer',
    optional: true,
    needs: ['pricing.price'],
    get: ({ pricing }) => pricing?.price ?? undefined,
  })
  @Expose({ groups: shop.read })
  readonly price?: number;

  @Field<ProductVariant>({
    type: 'integer',
    optional: true,
    needs: ['pricing.price', 'pricing.originalPrice'],
    get: ({ pricing }) => (pricing?.price == null ? undefined : (pricing.originalPrice ?? pricing.price)),
  })
  @Expose({ groups: shop.read })
  readonly originalPrice?: number;

  @Field<ProductVariant>({
    type: 'integer',
    optional: true,
    nullable: true,
    needs: ['pricing.price', 'pricing.shownLowestPrice'],
    get: ({ pricing }) => (pricing?.price == null ? undefined : pricing.shownLowestPrice),
  })
  @Expose({ groups: shop.read })
  readonly lowestPriceBeforeDiscount?: number | null;

  @VersionColumn({ type: 'integer', default: 1 })
  version!: number;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;

  /** Its prices in the current channel. */
  @Field({
    to: () => ChannelPricing,
    join: (variant, pricing, sql) =>
      `${pricing}.product_variant_id = ${variant}.id and ${pricing}.channel_code = ${sql.channelCode}`,
    inverse: 'productVariant',
    nullable: true,
  })
  readonly pricing?: Relation<ChannelPricing> | null;

  /** As typed in an imported file. Unlike `code`, it may hold any character and need not be unique. */
  @Column('text', { nullable: true })
  sku!: string | null;
}
