import { Param, UseInterceptors } from '@nestjs/common';
import {
  Ctx,
  Finder,
  forbidden,
  groupsOf,
  having,
  notFound,
  Operation,
  type OperationOptions,
  type Page,
  type RequestContext,
  ResourceController,
  unauthorized,
} from '#lib/api';
import { Database } from '#lib/platform';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { OrderItem } from '../item/order-item.entity.js';
import { cartView } from '../order/order-groups.js';
import { Order } from '../order/order.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { type Listing, pageOf, take } from '../units/listing.js';
import { UnitFinder } from '../units/unit-finder.js';
import { UNITS } from '../units/unit-listings.js';
import {
  itemAdjustments,
  itemsOwnAdjustments,
  orderAdjustments,
  ordersOwnAdjustments,
  shipmentAdjustments,
  unitAdjustments,
} from './adjustment-listings.js';
import { OrderAdjustment } from './order-adjustment.js';
import { ownerOfAdjustment } from './own-adjustments.js';

type Adjustments = Promise<Page<OrderAdjustment>>;

const ITEM = ['adjustmentsData', ...UNITS];
const SHIPMENT = ['adjustmentsData', 'order.tokenValue'];
const ORDER = ['tokenValue', 'adjustmentsData', 'shipments.adjustmentsData', ...ITEM.map((path) => `items.${path}`)];

const byType: OperationOptions = { pagination: false, parameters: [{ name: 'type', property: 'type' }] };
const typeOf = ({ query }: RequestContext): string | undefined => query.get('type') || undefined;

@ResourceController('shop', OrderAdjustment, { defaults: { ...byType, groups: cartView } })
@UseInterceptors(ClaimCartInterceptor)
export class ShopAdjustmentController {
  constructor(
    private readonly database: Database,
    private readonly finder: Finder,
    private readonly units: UnitFinder,
  ) {}

  @Operation.list('/orders/{tokenValue}/adjustments', { name: 'sylius_api_shop_order_adjustment_get_collection' })
  async ofOrder(@Ctx() context: RequestContext, @Param('tokenValue') tokenValue: string): Adjustments {
    const order = await this.units.owner(context, Order, { tokenValue }, ORDER);
    return order ? pageOf(orderAdjustments(order, typeOf(context)), context) : this.none(context, tokenValue);
  }

  @Operation.list('/orders/{tokenValue}/items/{id}/adjustments', {
    name: 'sylius_api_shop_order_order_item_adjustment_get_collection',
  })
  async ofItem(
    @Ctx() context: RequestContext,
    @Param('tokenValue') token: string,
    @Param('id') id: string,
  ): Adjustments {
    const item = await this.units.owner(context, OrderItem, { id, 'order.tokenValue': token }, ITEM);
    return item ? pageOf(itemAdjustments(item, typeOf(context)), context) : this.none(context, token);
  }

  /** Unlike every other route, these tell whoever has the token of somebody else's order that it is not theirs. */
  private async none(context: RequestContext, tokenValue: string): Adjustments {
    const others = await this.finder.one(this.database, context, Order, {
      select: [],
      where: (order, sql) => `${having({ tokenValue })(order, sql)} and (${sql.visible(order)}) is not true`,
    });
    if (others) throw context.caller ? forbidden() : unauthorized();
    return pageOf([], context);
  }
}

const under = (owner: string): OperationOptions => ({
  name: `sylius_api_admin_${owner}_adjustment_get_collection`,
  groups: groupsOf(owner).admin.index,
});

@ResourceController('admin', OrderAdjustment, {
  name: 'adjustment',
  defaults: { groups: groupsOf('adjustment').admin.show },
})
export class AdminAdjustmentController {
  constructor(private readonly units: UnitFinder) {}

  @Operation.get('/adjustments/{id}')
  async get(@Ctx() context: RequestContext, @Param('id') id: string): Promise<OrderAdjustment> {
    const adjustment = take(await this.beside(context, id), Infinity).find((each) => each.id === id);
    if (!adjustment) throw notFound();
    return adjustment;
  }

  @Operation.list('/orders/{tokenValue}/adjustments', {
    ...byType,
    name: 'sylius_api_admin_order_adjustment_get_collection',
  })
  async ofOrder(@Ctx() context: RequestContext, @Param('tokenValue') tokenValue: string): Adjustments {
    const order = await this.units.owner(context, Order, { tokenValue }, ORDER);
    return pageOf(order ? orderAdjustments(order, typeOf(context)) : [], context);
  }

  @Operation.list('/order-items/{id}/adjustments', { ...byType, ...under('order_item') })
  async ofItem(@Ctx() context: RequestContext, @Param('id') id: string): Adjustments {
    const item = await this.units.owner(context, OrderItem, { id }, ITEM);
    return pageOf(item ? itemAdjustments(item, typeOf(context)) : [], context);
  }

  @Operation.list('/order-item-units/{id}/adjustments', under('order_item_unit'))
  async ofUnit(@Ctx() context: RequestContext, @Param('id') id: string): Adjustments {
    const unit = await this.units.unit(context, id);
    return pageOf(unit?.id === id ? unitAdjustments(unit) : [], context);
  }

  @Operation.list('/shipments/{id}/adjustments', under('shipment'))
  async ofShipment(@Ctx() context: RequestContext, @Param('id') id: string): Adjustments {
    const shipment = await this.units.owner(context, Shipment, { id }, SHIPMENT);
    return pageOf(shipment ? shipmentAdjustments(shipment) : [], context);
  }

  /** The adjustments of whatever owns the one with this id. */
  private async beside(context: RequestContext, adjustmentId: string): Promise<Listing<OrderAdjustment>> {
    const { owner, ownerId } = ownerOfAdjustment(adjustmentId) ?? {};
    const id = String(ownerId);
    const of = <T>(found: T | undefined, list: (owner: T) => Listing<OrderAdjustment>): Listing<OrderAdjustment> =>
      found ? list(found) : [];
    switch (owner) {
      case 'order':
        return of(
          await this.units.owner(context, Order, { id }, ['tokenValue', 'adjustmentsData']),
          ordersOwnAdjustments,
        );
      case 'orderItem':
        return of(await this.units.owner(context, OrderItem, { id }, ['adjustmentsData']), itemsOwnAdjustments);
      case 'shipment':
        return of(await this.units.owner(context, Shipment, { id }, SHIPMENT), shipmentAdjustments);
      case undefined:
        return of(await this.units.unit(context, adjustmentId), unitAdjustments);
    }
  }
}
