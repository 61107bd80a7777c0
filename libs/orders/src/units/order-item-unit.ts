import { Expose } from 'class-transformer';
import { Field, groupsOf, Resource } from '#lib/api';
import { ProductVariant } from '#lib/products';
import type { OrderItem } from '../item/order-item.entity.js';
import type { Shipment } from '../shipment/shipment.entity.js';
import { partOf, type Run, type Settlement, SETTLEMENTS, type UnitAdjustment } from './runs.js';
import { shiftId } from './unit-ids.js';
import { settlementOf, stateOf, UNIT_STATES, type UnitState } from './unit-state.js';

const { shop, admin } = groupsOf('order_item_unit');

/** A unit with what has become of it, which Sylius's own operations do not show. */
export const progressView = [...shop.named('progress'), ...admin.named('progress')];

/** One unit of a line, as it was when it was asked for. It is frozen: change it through `item.units`. */
@Resource({ iri: '/order-item-units/{id}' })
export class OrderItemUnit {
  @Field({ type: 'string' })
  @Expose({ groups: [...admin.show, ...progressView] })
  readonly id!: string;

  readonly orderItem!: OrderItem;
  private readonly run!: Run;
  private readonly place!: number;

  static of(orderItem: OrderItem, run: Run, place: number): OrderItemUnit {
    const unit = new OrderItemUnit();
    Object.freeze(Object.assign(unit, { id: shiftId(run.id, place), orderItem, run, place }));
    return unit;
  }

  @Field({ to: () => ProductVariant, embed: true })
  @Expose({ groups: admin.show })
  get shippable(): ProductVariant {
    return this.orderItem.variant;
  }

  get adjustments(): readonly UnitAdjustment[] {
    const { adjustments } = partOf(this.run, this.place, 1);
    return Object.freeze(adjustments.map((adjustment) => Object.freeze({ ...adjustment })));
  }

  /** Needs the item's order to be loaded with its shipments. */
  @Field({ type: 'string', schema: { enum: UNIT_STATES } })
  @Expose({ groups: progressView })
  get state(): UnitState {
    return stateOf(this.run, this.orderItem.order);
  }

  @Field({ type: 'string', nullable: true, schema: { enum: SETTLEMENTS } })
  @Expose({ groups: progressView })
  get settlement(): Settlement | null {
    return settlementOf(this.run.settlement, this.orderItem.order);
  }

  @Field({ type: 'integer', nullable: true })
  @Expose({ groups: progressView })
  get shipmentId(): number | null {
    return this.run.shipmentId;
  }

  /** Needs the item's order to be loaded with its shipments. */
  get shipment(): Shipment | null {
    return this.orderItem.order.shipments.find(({ id }) => id === this.shipmentId) ?? null;
  }
}
