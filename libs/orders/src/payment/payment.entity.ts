import { Expose } from 'class-transformer';
import { Column, Entity, Index, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, groupsOf, Id, Json, Money, RefersTo, Resource, UpdatedAt } from '#lib/api';
import type { Configuration } from '#lib/channels';
import { PaymentMethod } from '#lib/payments';
import { accountView, adminOrderView, cartView } from '../order/order-groups.js';
import type { PaymentState } from '../order/order-states.js';
import { privatePartVisibility } from '../order/order-visibility.js';
import { Order } from '../order/order.entity.js';

const { shop, admin } = groupsOf('payment');
const alone = [...shop.show, ...admin.read];
const inOrder = [...alone, ...adminOrderView, ...cartView];

@Entity()
@Index(['createdAt'])
@Resource({
  iri: { shop: '/orders/{order.tokenValue}/payments/{id}', admin: '/payments/{id}' },
  visibility: privatePartVisibility,
})
export class Payment {
  @Id()
  @Expose({ groups: inOrder })
  id!: number;

  @BelongsTo(() => Order, 'payments')
  @Expose({ groups: alone })
  order!: Relation<Order>;

  @RefersTo(() => PaymentMethod)
  @Expose({ groups: [...inOrder, ...accountView] })
  method!: Relation<PaymentMethod>;

  @Column('varchar', { length: 3 })
  @Expose({ groups: alone })
  currencyCode!: string;

  @Money()
  @Expose({ groups: alone })
  amount!: number;

  /** Of its completed refunds. */
  @Money()
  refundedAmount!: number;

  /** Of its pending refunds. */
  @Money()
  refundingAmount!: number;

  @Column('varchar', { default: 'cart' })
  @Expose({ groups: alone })
  state!: PaymentState;

  /** What the gateway keeps about it. */
  @Json()
  @Expose({ groups: alone })
  details!: Configuration;

  @CreatedAt()
  @Expose({ groups: alone })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: alone })
  updatedAt!: Date;
}
