import { Expose } from 'class-transformer';
import { Min, MinLength } from 'class-validator';
import { Column, Entity, Index, type Relation } from 'typeorm';
import { BelongsTo, Code, CreatedAt, groupsOf, Id, Moment, Resource, Satisfies, UpdatedAt } from '#lib/api';
import { Promotion } from '../promotion/promotion.entity.js';

const { admin } = groupsOf('promotion_coupon');

@Entity()
@Index(['promotion', 'used'])
@Resource({ iri: { admin: '/promotions/{promotion.code}/coupons/{code}' } })
export class PromotionCoupon {
  @Id()
  id!: number;

  @BelongsTo(() => Promotion, 'coupons', { index: false })
  @Satisfies<Promotion>(({ couponBased }) => couponBased, 'Make the promotion couponBased first.', {
    groups: admin.create,
  })
  @Expose({ groups: admin.read })
  promotion!: Relation<Promotion>;

  @Code()
  @MinLength(2, { groups: admin.create })
  @Expose({ groups: admin.fixed })
  code!: string;

  @Column('integer', { nullable: true })
  @Min(1)
  @Expose({ groups: admin.all })
  usageLimit!: number | null;

  @Column('integer', { nullable: true })
  @Min(1)
  @Expose({ groups: admin.all })
  perCustomerUsageLimit!: number | null;

  @Column('integer', { default: 0 })
  @Expose({ groups: admin.read })
  used!: number;

  @Column('boolean', { default: true })
  @Expose({ groups: admin.all })
  reusableFromCancelledOrders!: boolean;

  @Moment()
  @Expose({ groups: admin.all })
  expiresAt!: Date | null;

  @CreatedAt()
  @Expose({ groups: admin.read })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: admin.read })
  updatedAt!: Date;
}
