import { Expose } from 'class-transformer';
import { Column, Entity, Index, JoinTable, ManyToMany, type Relation } from 'typeorm';
import { CreatedAt, groupsOf, Id, Moment, Money, Owns, OwnsOne, RefersTo, Resource, UpdatedAt } from '#lib/api';
import { Channel } from '#lib/channels';
import { Address, Customer } from '#lib/customers';
import { Promotion, PromotionCoupon } from '#lib/promotions';
import type { Adjustment } from '#lib/pricing';
import { OwnAdjustments } from '../adjustment/own-adjustments.js';
import type { HistoryData } from '../history/history-data.js';
import { OrderItem } from '../item/order-item.entity.js';
import { Payment } from '../payment/payment.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import type { Settlement } from '../units/runs.js';
import { accountView, cartView, orderDates } from './order-groups.js';
import type { CheckoutState, OrderPaymentState, OrderShippingState, OrderState } from './order-states.js';
import { orderVisibility } from './order-visibility.js';

const { shop, admin } = groupsOf('order');
const inCart = [...admin.read, ...cartView];
const inDetail = [...inCart, ...accountView];
const everywhere = [...inDetail, ...shop.index];

/** A cart, until its checkout is completed. Its totals are columns, so that showing or summing it reads no JSON. */
@Entity()
@Index(['channel', 'checkoutCompletedAt'])
@Resource({ iri: '/orders/{tokenValue}', visibility: orderVisibility })
export class Order {
  @Id()
  @Expose({ groups: admin.read })
  id!: number;

  @Column('varchar', { nullable: true, unique: true })
  @Expose({ groups: everywhere })
  number!: string | null;

  @Column('varchar', { unique: true })
  @Expose({ groups: everywhere })
  tokenValue!: string;

  @RefersTo(() => Channel, { index: false })
  @Expose({ groups: [...inCart, ...shop.index] })
  channel!: Relation<Channel>;

  @Column('varchar', { length: 3 })
  @Expose({ groups: inCart })
  currencyCode!: string;

  @Column('varchar')
  @Expose({ groups: inDetail })
  localeCode!: string;

  @RefersTo(() => Customer, { nullable: true })
  @Expose({ groups: inCart })
  customer!: Relation<Customer> | null;

  /** Nobody has signed in as its customer: whoever has the token has only typed that e-mail address. */
  @Column('boolean', { default: true })
  createdByGuest!: boolean;

  @Column('varchar', { nullable: true })
  @Expose({ groups: admin.show })
  customerIp!: string | null;

  @OwnsOne(() => Address)
  @Expose({ groups: inDetail })
  billingAddress!: Relation<Address> | null;

  @OwnsOne(() => Address)
  @Expose({ groups: inDetail })
  shippingAddress!: Relation<Address> | null;

  @Owns(() => OrderItem, 'order')
  @Expose({ groups: inDetail })
  items!: Relation<OrderItem>[];

  @Owns(() => Shipment, 'order')
  @Expose({ groups: inDetail })
  shipments!: Relation<Shipment>[];

  @Owns(() => Payment, 'order')
  @Expose({ groups: inDetail })
  payments!: Relation<Payment>[];

  @RefersTo(() => PromotionCoupon, { nullable: true })
  promotionCoupon!: Relation<PromotionCoupon> | null;

  /** Those that took effect. */
  @ManyToMany(() => Promotion, 'orders', { onDelete: 'CASCADE' })
  @JoinTable({ name: 'order_promotions' })
  promotions!: Relation<Promotion>[];

  /** Those that are neither an item's nor a shipment's. */
  @OwnAdjustments()
  adjustmentsData!: readonly Adjustment[];

  @Column('varchar', { default: 'cart' })
  @Expose({ groups: [...inCart, ...shop.index] })
  state!: OrderState;

  @Column('varchar', { default: 'cart' })
  @Expose({ groups: inDetail })
  checkoutState!: CheckoutState;

  @Column('varchar', { default: 'cart' })
  @Expose({ groups: inCart })
  paymentState!: OrderPaymentState;

  @Column('varchar', { default: 'cart' })
  @Expose({ groups: inCart })
  shippingState!: OrderShippingState;

  /** Its units have left the stock on hand. Until then they are on hold. */
  @Column('boolean', { default: false })
  stockSold!: boolean;

  @Money()
  @Expose({ groups: everywhere })
  itemsTotal!: number;

  @Money()
  @Expose({ groups: everywhere })
  itemsSubtotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  orderPromotionTotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  shippingTotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  shippingPromotionTotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  shippingTaxTotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  taxIncludedTotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  taxExcludedTotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  taxTotal!: number;

  @Money()
  adjustmentsTotal!: number;

  @Money()
  @Expose({ groups: inDetail })
  total!: number;

  /** The part of `total` that is not charged: units that were cancelled or returned before the payment. */
  @Money()
  waivedTotal!: number;

  /** Of its completed refunds. */
  @Money()
  refundedTotal!: number;

  /** As a unit's `settlement`, for all that shipping has cost. */
  @Column('varchar', { nullable: true })
  shippingSettlement!: Settlement | null;

  /** Oldest first, and empty in a cart. It is on the order's row so that it takes no statement of its own. */
  @Column('jsonb', { default: [] })
  historyData!: readonly HistoryData[];

  @Column('text', { nullable: true })
  @Expose({ groups: admin.read })
  notes!: string | null;

  @Moment()
  @Expose({ groups: orderDates })
  checkoutCompletedAt!: Date | null;

  /** Raised by every command, whichever of the order's rows it changes. */
  @Column('integer', { default: 1 })
  version!: number;

  @CreatedAt()
  createdAt!: Date;

  @UpdatedAt()
  updatedAt!: Date;
}
