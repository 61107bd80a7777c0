import { Expose } from 'class-transformer';
import { Column, Entity, Generated, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, Field, groupsOf, Id, Json, RefersTo, Resource, type RowSql, UpdatedAt } from '#lib/api';
import type { Configuration } from '#lib/channels';
import { PaymentMethod } from '#lib/payments';
import type { PaymentRequestState } from '../order/order-states.js';
import { Payment } from '../payment/payment.entity.js';

const { shop, admin } = groupsOf('payment_request');
const listed = [...shop.show, ...admin.read];
const alone = [...shop.show, ...admin.show];

const OPEN: readonly PaymentRequestState[] = ['new', 'processing'];
export const isOpen = ({ state }: PaymentRequest): boolean => OPEN.includes(state);

/** The shop reaches a request through its order, and only while it is open. */
const inShop: RowSql = (request, sql) => `${request}.state in ('${OPEN.join("', '")}')
  and ${sql.exists(request, 'payment', (payment) => sql.visibleThrough(payment, 'order'))}`;

/** One exchange with a payment's gateway. */
@Entity()
@Resource({ iri: '/payment-requests/{hash}', visibility: { shop: { item: inShop } } })
export class PaymentRequest {
  @Id()
  id!: number;

  @Column('uuid', { unique: true })
  @Generated('uuid')
  @Expose({ groups: listed })
  hash!: string;

  @BelongsTo(() => Payment)
  @Expose({ groups: listed })
  payment!: Relation<Payment>;

  @RefersTo(() => PaymentMethod, { onDelete: 'CASCADE' })
  @Expose({ groups: listed })
  method!: Relation<PaymentMethod>;

  @Column('varchar', { default: 'capture' })
  @Expose({ groups: listed })
  action!: string;

  @Column('varchar', { default: 'new' })
  @Expose({ groups: listed })
  state!: PaymentRequestState;

  @Column('jsonb', { nullable: true })
  @Field({ type: 'any' })
  @Expose({ groups: alone })
  payload!: unknown;

  @Json()
  @Expose({ groups: alone })
  responseData!: Configuration;

  @CreatedAt()
  @Expose({ groups: alone })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: alone })
  updatedAt!: Date;
}
