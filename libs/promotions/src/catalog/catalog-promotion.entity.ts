import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, ManyToMany, type Relation } from 'typeorm';
import {
  Code,
  groupsOf,
  Id,
  Links,
  Moment,
  NotBlank,
  Owns,
  Rank,
  Resource,
  Satisfies,
  Translated,
  Translations,
} from '#lib/api';
import { Channel, IsAfterStartDate } from '#lib/channels';
import { ChannelPricing } from '#lib/products';
import { CatalogPromotionAction } from './catalog-promotion-action.entity.js';
import { CatalogPromotionScope } from './catalog-promotion-scope.entity.js';
import { CatalogPromotionTranslation } from './catalog-promotion-translation.entity.js';

const { shop, admin } = groupsOf('catalog_promotion');
const inProductVariant = groupsOf('product_variant');

export const BEING_APPLIED = 'This promotion is being applied. Try again when that is done.';

@Entity()
@Resource({ iri: '/catalog-promotions/{code}', visibility: { shop: { item: (promotion) => `${promotion}.enabled` } } })
export class CatalogPromotion {
  @Id()
  @Expose({ groups: [...admin.read, ...inProductVariant.admin.read, ...shop.show] })
  id!: number;

  @Code()
  @Expose({ groups: [...admin.fixed, ...inProductVariant.admin.read] })
  code!: string;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: admin.all })
  name!: string;

  @Links(() => Channel, 'catalog_promotion_channels', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  channels!: Relation<Channel>[];

  @Moment()
  @Expose({ groups: admin.all })
  startDate!: Date | null;

  @Moment()
  @IsAfterStartDate()
  @Expose({ groups: admin.all })
  endDate!: Date | null;

  @Rank({ initial: 0 })
  @Expose({ groups: admin.all })
  priority!: number;

  @Column('varchar', { default: 'inactive' })
  @Satisfies((state) => state !== 'processing', BEING_APPLIED)
  @Expose({ groups: admin.read })
  state!: 'inactive' | 'processing' | 'active';

  @Translated()
  @Expose({ groups: shop.show })
  readonly label?: string | null;

  @Translations(() => CatalogPromotionTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<CatalogPromotionTranslation>[];

  readonly translation?: Relation<CatalogPromotionTranslation> | null;

  @Owns(() => CatalogPromotionScope, 'catalogPromotion', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  scopes!: Relation<CatalogPromotionScope>[];

  @Owns(() => CatalogPromotionAction, 'catalogPromotion', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  actions!: Relation<CatalogPromotionAction>[];

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  enabled!: boolean;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  exclusive!: boolean;

  /** Declared for its foreign key: a promotion cannot be deleted while a price is reduced by it. */
  @ManyToMany(() => ChannelPricing, 'appliedPromotions', { onDelete: 'NO ACTION', persistence: false })
  channelPricings!: Relation<ChannelPricing>[];
}
