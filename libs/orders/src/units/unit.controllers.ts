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

// Where `moreUnits` leads.

/** Below an order's path the token must be that of the owner's order. */
const ownerIn = ({ variables: { id, tokenValue } }: RequestContext): Record<string, string> =>
  tokenValue === undefined ? { id } : { id, 'order.tokenValue': tokenValue };

async function readItemUnits(finder: UnitFinder, context: RequestContext): Promise<Page<OrderItemUnit>> {
  const item = await finder.owner(context, OrderItem, ownerIn(context), [...UNITS, ...ORDER]);
  return pageOf(item ? itemUnits(item) : [], context);
}

async function readShipmentUnits(finder: UnitFinder, context: RequestContext): Promise<Page<OrderItemUnit>> {
  const shipment = await finder.owner(context, Shipment, ownerIn(context), [...SHIPMENT_UNITS, ...ORDER]);
  return pageOf(shipment ? shipmentUnits(shipment) : [], context);
}

const ITEM_UNITS_SUMMARY = "Lists an item's units.";
const SHIPMENT_UNITS_SUMMARY = "Lists a shipment's units.";

@ResourceController('shop', OrderItemUnit)
@UseInterceptors(ClaimCartInterceptor)
export class ShopUnitController {
  constructor(private readonly finder: UnitFinder) {}

  @Operation.list('/orders/{tokenValue}/items/{id}/units', {
    name: 'cartwright_api_shop_order_item_unit_get_collection',
    summary: ITEM_UNITS_SUMMARY,
    groups: progressView,
  })
  item(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return readItemUnits(this.finder, context);
  }

  @Operation.list('/orders/{tokenValue}/shipments/{id}/units', {
    name: 'cartwright_api_shop_shipment_unit_get_collection',
    summary: SHIPMENT_UNITS_SUMMARY,
    groups: progressView,
  })
  shipment(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return readShipmentUnits(this.finder, context);
  }
}

@ResourceController('admin', OrderItemUnit)
export class AdminUnitController {
  constructor(private readonly finder: UnitFinder) {}

  @Operation.get('/order-item-units/{id}')
  async get(@Ctx() context: RequestContext, @Param('id') id: string): Promise<OrderItemUnit> {
    const unit = await this.finder.unit(context, id);
    if (unit?.id !== id) throw notFound();
    return unit;
  }

  @Operation.list('/order-items/{id}/units', {
    name: 'cartwright_api_admin_order_item_unit_get_collection',
    summary: ITEM_UNITS_SUMMARY,
    groups: progressView,
  })
  item(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return readItemUnits(this.finder, context);
  }

  @Operation.list('/shipments/{id}/units', {
    name: 'cartwright_api_admin_shipment_unit_get_collection',
    summary: SHIPMENT_UNITS_SUMMARY,
    groups: progressView,
  })
  shipment(@Ctx() context: RequestContext): Promise<Page<OrderItemUnit>> {
    return readShipmentUnits(this.finder, context);
  }
}
