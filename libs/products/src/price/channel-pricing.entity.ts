import { Expose } from 'class-transformer';
import { Max, Min } from 'class-validator';
import { Column, Entity, type Relation, Unique } from 'typeorm';
import { BelongsTo, Field, groupsOf, Id, Money, NotBlank, Resource } from '#lib/api';
import { ProductVariant } from '../variant/product-variant.entity.js';
import { shownLowestPrice } from './lowest-price.js';

const inProductVariant = groupsOf('product_variant');

export const MAX_PRICE = 2_147_483_647;

@Entity()
@Unique(['productVariant', 'channelCode'])
@Resource({ iri: { admin: '/product-variants/{productVariant.code}/channel-pricings/{channelCode}' } })
export class ChannelPricing {
  @Id()
  id!: number;

  @BelongsTo(() => ProductVariant, 'channelPricings', { index: false })
  productVariant!: Relation<ProductVariant>;

  @Column('varchar')
  @NotBlank()
  @Expose({ groups: inProductVariant.admin.write })
  channelCode!: string;

  @Money({ nullable: true })
  @Min(0)
  @Max(MAX_PRICE)
  @Expose({ groups: inProductVariant.admin.all })
  price!: number | null;

  @Money({ nullable: true })
  @Min(0)
  @Max(MAX_PRICE)
  @Expose({ groups: inProductVariant.admin.all })
  originalPrice!: number | null;

  @Column('bigint', { nullable: true, default: 0 })
  @Min(0)
  @Max(MAX_PRICE)
  @Expose({ groups: inProductVariant.admin.all })
  minimumPrice!: number | null;

  @Money({ nullable: true })
  @Expose({ groups: inProductVariant.admin.read })
  lowestPriceBeforeDiscount!: number | null;

  @Field({ type: 'integer', nullable: true, sql: shownLowestPrice })
  readonly shownLowestPrice?: number | null;
}
