import { Body, Param, UseInterceptors } from '@nestjs/common';
import { MaxLength } from 'class-validator';
import {
  Ctx,
  Field,
  groupsOf,
  invalid,
  Operation,
  type RequestContext,
  ResourceController,
  searchFilter,
} from '#lib/api';
import { ClaimCartInterceptor } from '../cart/claim-cart.interceptor.js';
import { partWithId } from '../change/order-change.js';
import { orderOfShipment } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { ship } from '../lifecycle/transitions.js';
import { underOrder } from '../order/order-groups.js';
import { Shipment } from './shipment.entity.js';

@ResourceController('shop', Shipment, { name: 'order_shipment' })
@UseInterceptors(ClaimCartInterceptor)
@Operation.get('/orders/{tokenValue}/shipments/{shipmentId}', { uriVariables: underOrder })
export class ShopShipmentController {}

export class ShipShipment {
  @Field({ type: 'string', nullable: true })
  @MaxLength(255)
  trackingCode?: string | null;
}

const filters = [
  searchFilter('sylius_api.search_filter.admin.shipment', {
    state: 'exact',
    'order.channel.code': 'exact',
    'method.code': 'exact',
  }),
];

@ResourceController('admin', Shipment)
@Operation.list('/shipments', { filters, order: { createdAt: 'DESC' } })
@Operation.list('/orders/{tokenValue}/shipments', {
  name: 'sylius_api_admin_order_shipment_get_collection',
  groups: groupsOf('shipment').admin.show,
  uriVariables: underOrder,
})
@Operation.get('/shipments/{id}')
export class AdminShipmentController {
  constructor(private readonly orders: Orders) {}

  @Operation.patch('/shipments/{id}/ship', {
    name: 'sylius_api_admin_shipment_patch_ship',
    summary: 'Marks a shipment as sent.',
    status: 202,
  })
  ship(@Ctx() context: RequestContext, @Param('id') id: string, @Body() input: ShipShipment): Promise<void> {
    return this.orders.change(context, orderOfShipment(id), (change) => {
      const shipment = partWithId(change.order.shipments, id);
      if (shipment.state === 'shipped') throw invalid('', 'This shipment has been sent already.');
      ship(change, shipment, input.trackingCode ?? null);
    });
  }
}
