import { Param } from '@nestjs/common';
import { Ctx, invalid, Operation, type RequestContext, ResourceController } from '#lib/api';
import { partWithId } from '../change/order-change.js';
import { orderOfShipment, orderWithToken } from '../change/order-targets.js';
import { Orders } from '../change/orders.js';
import { Order } from '../order/order.entity.js';
import { Shipment } from '../shipment/shipment.entity.js';
import { OrderMail } from './order-mail.js';

@ResourceController('admin', Order, { defaults: { status: 202 } })
export class ResendController {
  constructor(
    private readonly orders: Orders,
    private readonly mail: OrderMail,
  ) {}

  @Operation.post('/orders/{tokenValue}/resend-confirmation-email', {
    name: 'sylius_api_admin_order_post_resend_confirmation_email',
    summary: "Sends an order's confirmation again.",
  })
  order(@Ctx() context: RequestContext, @Param('tokenValue') token: string): Promise<void> {
    return this.orders.change(context, orderWithToken(token), (change) => {
      if (change.order.state === 'cancelled')
        throw invalid('', 'This order has been cancelled, so it cannot be confirmed.');
      return this.mail.confirmOrder(change);
    });
  }

  @Operation.post('/shipments/{id}/resend-confirmation-email', {
    name: 'sylius_api_admin_shipment_post_resend_confirmation_email',
    summary: "Sends a shipment's confirmation again.",
    resource: Shipment,
  })
  shipment(@Ctx() context: RequestContext, @Param('id') id: string): Promise<void> {
    return this.orders.change(context, orderOfShipment(id), (change) => {
      const shipment = partWithId(change.order.shipments, id);
      if (shipment.state !== 'shipped')
        throw invalid('', 'This shipment has not been sent, so it cannot be confirmed.');
      return this.mail.confirmShipment(change, shipment);
    });
  }
}
