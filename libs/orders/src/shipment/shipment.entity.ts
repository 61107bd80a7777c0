import { Expose } from 'class-transformer';
import { Column, Entity, Index, type Relation } from 'typeorm';
import { BelongsTo, CreatedAt, groupsOf, Id, Moment, RefersTo, Resource, UpdatedAt } from '#lib/api';
import { ShippingMethod } from '#lib/shipping';
import type { Adjustment } from '#lib/pricing';
import { OwnAdjustments } from '../adjustment/own-adjustments.js';
import { accountView, adminOrderView, cartView } from '../order/order-groups.js';
import type { ShipmentState } from '../order/order-states.js';
import { privatePartVisibility } from '../order/order-visibility.js';
import { Order } from '../order/order.entity.js';

const { shop, admin } = groupsOf('shipment');
// `part:show` is a shipment without its list of units.
const alone = [...shop.show, ...admin.read, ...admin.named('part:show')];
const inOrder = [...alone, ...adminOrderView, ...cartView];

@Entity()
@Index(['createdAt'])
@Resource({
  iri: { shop: '/orders/{order.tokenValue}/shipments/{id}', admin: '/shipments/{id}' },
  visibility: privatePartVisibility,
})
export class Shipment {
  @Id()
  @Expose({ groups: inOrder })
  id!: number;

  @BelongsTo(() => Order, 'shipments')
  @Expose({ groups: alone })
  order!: Relation<Order>;

  @RefersTo(() => ShippingMethod)
  @Expose({ groups: [...inOrder, ...accountView] })
  method!: Relation<ShippingMethod>;

  @Column('varchar', { default: 'cart' })
  @Expose({ groups: alone })
  state!: ShipmentState;

  @Column('varchar', { nullable: true })
  @Expose({ groups: alone })
  tracking!: string | null;

  @Moment()
  @Expose({ groups: alone })
  shippedAt!: Date | null;

  /** Its charge, discounts and tax. They count as the order's own. */
  @OwnAdjustments()
  adjustmentsData!: readonly Adjustment[];

  @CreatedAt()
  @Expose({ groups: alone })
  createdAt!: Date;

  @UpdatedAt()
  @Expose({ groups: alone })
  updatedAt!: Date;
}
