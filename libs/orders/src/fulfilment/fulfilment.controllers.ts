import { Body, Param, UseInterceptors } from '@nestjs/common';
import { Ctx, groupsOf, notFound, Operation, type RequestContext, ResourceController } from '#lib/api';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { partWithId } from '../change/order-change.js';
import { orderOfShipment, orderWithToken } from '../change/order-targets.js';
import { type Command, Orders } from '../change/orders.js';
import { Order } from '../order/order.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { readChoice } from '../units/unit-choice.js';
import { UnitFinder } from '../units/unit-finder.js';
import { CancelUnits, ReturnUnits, ShipUnits, SplitShipment } from './fulfilment-commands.js';
import { shipUnits, splitShipment } from './split-shipment.js';
import { SUMMARY, unitSummaryOf, unitSummarySchema } from './unit-summary.js';
import { cancelUnits, returnUnits } from './withdraw-units.js';

const PATH = '/orders/{tokenValue}/unit-summary';
const summary = "Counts an order's units by state, with its shipments and what is refundable.";
const defaults = { groups: [], returns: unitSummarySchema, status: 200 };

async function readSummary(finder: UnitFinder, context: RequestContext): Promise<object> {
  const order = await finder.owner(context, Order, { tokenValue: context.variables.tokenValue }, SUMMARY);
  if (!order) throw notFound();
  return unitSummaryOf(order);
}

@ResourceController('shop', Order, { defaults })
@UseInterceptors(ClaimCartInterceptor)
export class ShopFulfilmentController {
  constructor(private readonly finder: UnitFinder) {}

  @Operation.get(PATH, { name: 'cartwright_api_shop_order_get_unit_summary', summary })
  get(@Ctx() context: RequestContext): Promise<object> {
    return readSummary(this.finder, context);
  }
}

@ResourceController('admin', Order, { defaults })
export class AdminFulfilmentController {
  constructor(
    private readonly finder: UnitFinder,
    private readonly orders: Orders,
  ) {}

  @Operation.get(PATH, { name: 'cartwright_api_admin_order_get_unit_summary', summary })
  get(@Ctx() context: RequestContext): Promise<object> {
    return readSummary(this.finder, context);
  }

  @Operation.post('/orders/{tokenValue}/cancel-units', {
    name: 'cartwright_api_admin_order_post_cancel_units',
    summary: 'Cancels units that have not been sent, and returns their stock.',
  })
  cancel(@Ctx() context: RequestContext, @Body() { units, note }: CancelUnits): Promise<object> {
    const choice = readChoice(units);
    return this.change(context, (change) => cancelUnits(change, choice, note ?? undefined));
  }

  @Operation.post('/orders/{tokenValue}/return-units', {
    name: 'cartwright_api_admin_order_post_return_units',
    summary: 'Takes back units that have been sent.',
  })
  return(@Ctx() context: RequestContext, @Body() { units, restock, note }: ReturnUnits): Promise<object> {
    const choice = readChoice(units);
    return this.change(context, (change) => returnUnits(change, choice, restock, note ?? undefined));
  }

  private change(context: RequestContext, command: Command<void>): Promise<object> {
    return this.orders.change(context, orderWithToken(context.variables.tokenValue), async (change) => {
      await command(change);
      return unitSummaryOf(change.order);
    });
  }
}

@ResourceController('admin', Shipment, { defaults: { groups: groupsOf('shipment').admin.named('part:show') } })
export class PartialShipmentController {
  constructor(private readonly orders: Orders) {}

  @Operation.post('/shipments/{id}/split', {
    name: 'cartwright_api_admin_shipment_post_split',
    summary: 'Moves units to a new shipment.',
  })
  split(@Ctx() context: RequestContext, @Param('id') id: string, @Body() { units }: SplitShipment): Promise<Shipment> {
    const choice = readChoice(units);
    return this.orders.change(context, orderOfShipment(id), (change) =>
      splitShipment(change, partWithId(change.order.shipments, id), choice),
    );
  }

  @Operation.post('/shipments/{id}/ship-units', {
    name: 'cartwright_api_admin_shipment_post_ship_units',
    summary: "Sends some of a shipment's units, and gives the shipment that they left in.",
    status: 200,
  })
  ship(@Ctx() context: RequestContext, @Param('id') id: string, @Body() input: ShipUnits): Promise<Shipment> {
    const choice = readChoice(input.units);
    return this.orders.change(context, orderOfShipment(id), (change) =>
      shipUnits(change, partWithId(change.order.shipments, id), choice, input.trackingCode ?? null),
    );
  }
}
