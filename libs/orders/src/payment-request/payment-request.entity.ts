import { Expose } from 'class-transformer';
import { Column, Entity, Generated, Index, type Relation } from 'typeorm';
import {
  BelongsTo,
  CreatedAt,
  Field,
  groupsOf,
  Id,
  Json,
  Moment,
  RefersTo,
  Resource,
  type RowSql,
  UpdatedAt,
} from '#lib/api';
import type { Configuration } from '#lib/channels';
import { PaymentMethod } from '#lib/payments';
import type { PaymentRequestState } from '../order/order-states.js';
import { Payment } from '../payment/payment.entity.js';

const { shop, admin } = groupsOf('payment_request');
const listed = [...shop.show, ...admin.read];
const alone = [...shop.show, ...admin.show];

const OPEN: readonly PaymentRequestState[] = ['new', 'processing'];
export const isOpen = ({ state }: PaymentRequest): boolean => OPEN.includes(state);

const FUNDS = ['expected', 'held', 'capturing', 'taken', 'none', 'returning', 'returned', 'unmatched'] as const;
export type Funds = (typeof FUNDS)[number];

/** Sylius's own operations leave this group out. */
export const fundsView = admin.named('funds:index');

/** The shop reaches a request through its order, and only while it is open. */
const inShop: RowSql = (request, sql) => `${request}.state in ('${OPEN.join("', '")}')
  and ${sql.exists(request, 'payment', (payment) => sql.visibleThrough(payment, 'order'))}`;

/** One exchange with a payment's gateway. */
@Entity()
@Index(['checkAt'], { where: 'check_at is not null' })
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

  @Column('varchar', { nullable: true })
  @Field({ description: 'Where its money is, if its gateway is reconciled.', schema: { enum: [...FUNDS, null] } })
  @Expose({ groups: fundsView })
  funds!: Funds | null;

  /** When to ask the gateway unprompted. Null once the money is settled. */
  @Moment()
  checkAt!: Date | null;

  @CreatedAt()
  @Expose({ groups: alone })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: alone })
  updatedAt!: Date;
}
