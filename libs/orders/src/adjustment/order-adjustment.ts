import { Expose } from 'class-transformer';
import type { Relation } from 'typeorm';
import { Field, groupsOf, Resource } from '#lib/api';
import { OrderItem } from '../item/order-item.entity.js';
import { cartView } from '../order/order-groups.js';
import { Order } from '../order/order.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { OrderItemUnit } from '../units/order-item-unit.js';

const { shop, admin } = groupsOf('adjustment');
const alone = [...shop.read, ...admin.read];
const underOwner = ['order_item', 'order_item_unit', 'shipment'].flatMap((owner) => groupsOf(owner).admin.index);
const named = [...alone, ...cartView];

/** An adjustment with its id and its owner, as the API shows it. It has no table. */
@Resource({ shortName: 'Adjustment', iri: '/adjustments/{id}' })
export class OrderAdjustment {
  @Field({ type: 'string' })
  @Expose({ groups: named })
  id!: string;

  @Field({ type: 'string' })
  @Expose({ groups: [...named, ...underOwner] })
  type!: string;

  @Field({ type: 'string', nullable: true })
  @Expose({ groups: named })
  label!: string | null;

  @Field({ type: 'integer' })
  @Expose({ groups: [...named, ...underOwner] })
  amount!: number;

  @Field({ to: () => Order, nullable: true })
  @Expose({ groups: alone })
  order?: Relation<Order>;

  @Field({ to: () => OrderItem, nullable: true })
  @Expose({ groups: alone })
  orderItem?: Relation<OrderItem>;

  @Field({ to: () => OrderItemUnit, nullable: true })
  @Expose({ groups: alone })
  orderItemUnit?: Relation<OrderItemUnit>;

  @Field({ to: () => Shipment, nullable: true })
  @Expose({ groups: alone })
  shipment?: Relation<Shipment>;

  @Field({ type: 'boolean', description: 'Shown, but not part of any payable amount.' })
  @Expose({ groups: [...named, ...underOwner] })
  neutral!: boolean;

  @Field({ type: 'boolean', description: 'Survives repricing.' })
  @Expose({ groups: [...alone, ...underOwner] })
  locked!: boolean;
}
