import { Expose } from 'class-transformer';
import { Column, Entity, Generated, Index, ManyToOne, type Relation } from 'typeorm';
import { Field, groupsOf, Id, Money, RefersTo, Resource } from '#lib/api';
import type { Adjustment } from '#lib/pricing';
import { type Product, ProductVariant } from '#lib/products';
import { OwnAdjustments } from '../adjustment/own-adjustments.js';
import { accountView, adminOrderView, cartView } from '../order/order-groups.js';
import { partVisibility } from '../order/order-visibility.js';
import { Order } from '../order/order.entity.js';
import type { RunData } from '../units/units-data.js';
import type { Units } from '../units/units.js';
import { productNameSql } from './product-name.js';

const { shop, admin } = groupsOf('order_item');
const alone = [...shop.show, ...admin.show];
const priced = [...alone, ...adminOrderView, ...cartView];
const everywhere = [...priced, ...accountView];

/** Holds an item's units or, until they are first touched, the subscriber's way to rehydrate them. */
export const HELD_UNITS = Symbol('units');

/** A line of an order. */
@Entity()
@Resource({
  iri: { shop: '/orders/{order.tokenValue}/items/{id}', admin: '/order-items/{id}' },
  visibility: partVisibility,
})
export class OrderItem {
  @Id()
  @Expose({ groups: everywhere })
  id!: number;

  @ManyToOne(() => Order, 'items', { nullable: false, onDelete: 'CASCADE', orphanedRowAction: 'delete' })
  @Index()
  @Expose({ groups: alone })
  order!: Relation<Order>;

  @RefersTo(() => ProductVariant)
  @Expose({ groups: everywhere })
  variant!: Relation<ProductVariant>;

  @Field({ via: 'variant.product', embed: true })
  @Expose({ groups: alone })
  readonly product?: Relation<Product>;

  /** Frozen, in the order's locale, when the order is placed. */
  @Column('varchar', { nullable: true })
  productName!: string | null;

  @Column('varchar', { nullable: true })
  variantName!: string | null;

  /** The frozen name or, in a cart, the product's present one. */
  @Field({
    type: 'string',
    nullable: true,
    sql: (item, sql) => `coalesce(${item}.product_name,
      (select ${productNameSql('sold.product_id', sql)} from product_variant sold where sold.id = ${item}.variant_id))`,
  })
  @Expose({ name: 'productName', groups: everywhere })
  shownName?: string | null;

  @Column('integer', { default: 0 })
  @Expose({ groups: everywhere })
  quantity!: number;

  @Money()
  @Expose({ groups: priced })
  unitPrice!: number;

  @Money()
  @Expose({ groups: priced })
  originalUnitPrice!: number;

  @Money()
  @Expose({ groups: [...shop.show, ...cartView] })
  discountedUnitPrice!: number;

  @Money()
  @Expose({ groups: [...admin.show, ...adminOrderView] })
  fullDiscountedUnitPrice!: number;

  @Money()
  unitsTotal!: number;

  @Money()
  @Expose({ groups: alone })
  adjustmentsTotal!: number;

  @Money()
  @Expose({ groups: priced })
  subtotal!: number;

  @Money()
  @Expose({ groups: priced })
  total!: number;

  @OwnAdjustments()
  adjustmentsData!: readonly Adjustment[];

  /** Runs of units, as stored. Use `units`: only the subscriber converts between the two. */
  @Column('jsonb', { default: [] })
  unitsData!: readonly RunData[];

  /** What the ids of its units and of their adjustments start with, which leads from such an id to this row. */
  @Column('uuid')
  @Generated('uuid')
  @Index()
  unitsKey!: string;

  [HELD_UNITS]?: Units | ((item: OrderItem) => Units);

  get units(): Units {
    const held = this[HELD_UNITS];
    if (!held) throw new Error('A new item has no units yet. Set them: item.units = new Units(item).');
    return typeof held === 'function' ? (this[HELD_UNITS] = held(this)) : held;
  }

  set units(units: Units) {
    this[HELD_UNITS] = units;
  }
}
