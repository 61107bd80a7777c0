import { Param, UseInterceptors } from '@nestjs/common';
import { Ctx, notFound, Operation, type Page, type RequestContext, ResourceController } from '#lib/api';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { OrderItem } from '../item/order-item.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { pageOf } from './listing.js';
import { OrderItemUnit, progressView } from './order-item-unit.js';
import { UnitFinder } from './unit-finder.js';
import { itemUnits, SHIPMENT_UNITS, shipmentUnits, UNITS } from './unit-listings.js';
import { STATES } from './unit-state.js';

const ORDER = STATES.map((path) => `order.${path}`);

/** Where `moreUnits` leads. Below an order's path the token must be the owner's order's. */
abstract class UnitLists {
  constructor(protected readonly finder: UnitFinder) {}

  protected async ofItem(context: RequestContext): Promise<Page<OrderItemUnit>> {
    const item = await this.finder.owner(context, OrderItem, addressOf(context), [...UNITS, ...ORDER]);
    return pageOf(item ? itemUnits(item) : [], context);
  }

  protected async ofShipment(context: RequestContext): Promise<Page<OrderItemUnit>> {
    const shipment = await this.finder.owner(context, Shipment, addressOf(context), [...SHIPMENT_UNITS, ...ORDER]);
    return pageOf(shipment ? shipmentUnits(shipment) : [], context);
  }
}

const addressOf = ({ variables: { id, tokenValue } }: RequestContext): Record<string, string> =>
  tokenValue === undefined ? { id } : { id, 'order.tokenValue': tokenValue };

const ITEM_UNITS = "Lists an item's units.";
const SHIPMENT_UNITS_SUMMARY = "Lists a shipment's units.";

@ResourceController('shop', OrderItemUnit)
@UseInterceptors(ClaimCartInterceptor)
export class ShopUnitController extends UnitLists {
  constructor(finder: UnitFinder) {
    super(finder);
  }

  @Operation.list('/orders/{tokenValue}/items/{id}/units', {
    name: 'cartwright_api_shop_order_item_unit_get_collection',
    summary: ITEM_UNITS,
    groups: progressView,
  })
  item(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return this.ofItem(context);
  }

  @Operation.list('/orders/{tokenValue}/shipments/{id}/units', {
    name: 'cartwright_api_shop_shipment_unit_get_collection',
    summary: SHIPMENT_UNITS_SUMMARY,
    groups: progressView,
  })
  shipment(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return this.ofShipment(context);
  }
}

@ResourceController('admin', OrderItemUnit)
export class AdminUnitController extends UnitLists {
  constructor(finder: UnitFinder) {
    super(finder);
  }

  @Operation.get('/order-item-units/{id}')
  async get(@Ctx() context: RequestContext, @Param('id') id: string): Promise<OrderItemUnit> {
    const unit = await this.finder.unit(context, id);
    if (unit?.id !== id) throw notFound();
    return unit;
  }

  @Operation.list('/order-items/{id}/units', {
    name: 'cartwright_api_admin_order_item_unit_get_collection',
    summary: ITEM_UNITS,
    groups: progressView,
  })
  item(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return this.ofItem(context);
  }

  @Operation.list('/shipments/{id}/units', {
    name: 'cartwright_api_admin_shipment_unit_get_collection',
    summary: SHIPMENT_UNITS_SUMMARY,
    groups: progressView,
  })
  shipment(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return this.ofShipment(context);
  }
}
