import { Expose } from 'class-transformer';
import { Column, Entity, Index, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, Field, groupsOf, Id, Json, Money, Resource, UpdatedAt } from '#lib/api';
import type { RefundState } from '../order/order-states.js';
import { partVisibility } from '../order/order-visibility.js';
import { Order } from '../order/order.entity.js';
import { Payment } from '../payment/payment.entity.js';
import { type LineUnits, lineUnitsSchema } from '../units/line-units.js';

const { shop, admin } = groupsOf('refund');
const everywhere = [...shop.read, ...admin.read];

/** Money given back from one payment. It changes only under its order's lock. */
@Entity()
@Index(['createdAt'])
@Resource({
  iri: { shop: '/orders/{order.tokenValue}/refunds/{id}', admin: '/refunds/{id}' },
  visibility: partVisibility,
})
export class Refund {
  @Id()
  @Expose({ groups: everywhere })
  id!: number;

  @Column('uuid', { unique: true })
  @Field({ description: 'What the gateway knows it by, and its idempotency key there.' })
  @Expose({ groups: admin.read })
  hash!: string;

  @BelongsTo(() => Order)
  @Expose({ groups: everywhere })
  order!: Relation<Order>;

  @BelongsTo(() => Payment)
  @Expose({ groups: admin.read })
  payment!: Relation<Payment>;

  @Column('varchar', { default: 'pending' })
  @Field({ schema: { enum: ['pending', 'completed', 'failed'] } })
  @Expose({ groups: everywhere })
  state!: RefundState;

  @Column('varchar', { default: 'units' })
  @Field({
    description: 'Whether units were chosen, or the payment was marked as refunded and this is what was left of it.',
    schema: { enum: ['units', 'payment'] },
  })
  @Expose({ groups: admin.read })
  scope!: 'units' | 'payment';

  @Column('varchar', { length: 3 })
  @Expose({ groups: everywhere })
  currencyCode!: string;

  @Money()
  @Field({ description: 'For the units and the shipping together.' })
  @Expose({ groups: everywhere })
  amount!: number;

  @Money()
  @Expose({ groups: everywhere })
  shippingAmount!: number;

  @Json()
  @Field({ schema: lineUnitsSchema })
  @Expose({ groups: everywhere })
  units!: readonly LineUnits[];

  @Column('text', { nullable: true })
  @Expose({ groups: admin.read })
  note!: string | null;

  /** What the gateway has answered. */
  @Json()
  @Expose({ groups: admin.read })
  responseData!: object;

  @CreatedAt()
  @Expose({ groups: everywhere })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: everywhere })
  updatedAt!: Date;
}
