import { Expose } from 'class-transformer';
import { MinLength } from 'class-validator';
import { Column, Entity, type Relation } from 'typeorm';
import {
  Code,
  CreatedAt,
  groupsOf,
  HasMany,
  Id,
  Links,
  Moment,
  NotBlank,
  Owns,
  Rank,
  Resource,
  Satisfies,
  Translations,
  UpdatedAt,
} from '#lib/api';
import { Channel, notArchivedUnlessAsked } from '#lib/channels';
import { PromotionCoupon } from '../coupon/promotion-coupon.entity.js';
import { PromotionAction } from './promotion-action.entity.js';
import { PromotionRule } from './promotion-rule.entity.js';
import { PromotionTranslation } from './promotion-translation.entity.js';

const { admin } = groupsOf('promotion');

@Entity()
@Resource({ iri: { admin: '/promotions/{code}' }, visibility: { admin: { list: notArchivedUnlessAsked } } })
export class Promotion {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar')
  @NotBlank()
  @MinLength(2)
  @Expose({ groups: admin.all })
  name!: string;

  @Code()
  @Expose({ groups: admin.fixed })
  code!: string;

  @Column('varchar', { nullable: true })
  @MinLength(2)
  @Expose({ groups: admin.all })
  description!: string | null;

  @Rank({ initial: 0 })
  @Expose({ groups: admin.all })
  priority!: number;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  exclusive!: boolean;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  appliesToDiscounted!: boolean;

  @Column('integer', { nullable: true })
  @Expose({ groups: admin.all })
  usageLimit!: number | null;

  @Column('integer', { default: 0 })
  @Expose({ groups: admin.read })
  used!: number;

  @Moment()
  @Expose({ groups: admin.all })
  startsAt!: Date | null;

  @Moment()
  @Satisfies<Date, Promotion>(
    (end, { startsAt }) => !startsAt || end >= startsAt,
    'The end cannot come before the start.',
  )
  @Expose({ groups: admin.all })
  endsAt!: Date | null;

  @Column('boolean', { default: false })
  @Expose({ groups: admin.all })
  couponBased!: boolean;

  @HasMany(() => PromotionCoupon, 'promotion', { order: { id: 'ASC' } })
  @Expose({ groups: admin.read })
  coupons!: Relation<PromotionCoupon>[];

  @Owns(() => PromotionRule, 'promotion', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  rules!: Relation<PromotionRule>[];

  @Owns(() => PromotionAction, 'promotion', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  actions!: Relation<PromotionAction>[];

  @Links(() => Channel, 'promotion_channels', { order: { id: 'ASC' } })
  @Expose({ groups: admin.all })
  channels!: Relation<Channel>[];

  @Translations(() => PromotionTranslation)
  @Expose({ groups: admin.all })
  translations!: Relation<PromotionTranslation>[];

  readonly translation?: Relation<PromotionTranslation> | null;

  @Moment()
  @Expose({ groups: admin.read })
  archivedAt!: Date | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
