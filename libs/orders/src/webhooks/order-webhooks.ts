import { Injectable } from '@nestjs/common';
import { Webhooks } from '#lib/live';
import { type OrderEvent, OrderEvents } from '../change/order-events.js';
import { orderPayload, refundPayload, shipmentPayload } from './order-payload.js';

/** Passes what happens to orders on to the webhook endpoints. */
@Injectable()
export class OrderWebhooks {
  constructor(
    private readonly events: OrderEvents,
    private readonly webhooks: Webhooks,
  ) {
    this.relay('placed', 'A checkout is complete.');
    this.relay('paid', 'An order is paid in full.');
    this.relay('shipped', 'A shipment has left.', ({ shipment }) => ({ shipment: shipmentPayload(shipment) }));
    this.relay('fulfilled', 'An order is paid and shipped.');
    this.relay('cancelled', 'An order is cancelled.');
    this.relay('units_cancelled', 'Units will not be shipped.', ({ units }) => ({ units }));
    this.relay('units_returned', 'Units have come back.', ({ units, restocked }) => ({ units, restocked }));
    this.relay('refunded', 'Money has gone back.', ({ refund }) => ({ refund: refundPayload(refund) }));
    this.relay('refund_failed', 'A refund has failed or bounced.', ({ refund }) => ({ refund: refundPayload(refund) }));
  }

  private relay<Type extends OrderEvent['type']>(
    type: Type,
    description: string,
    more?: (event: Extract<OrderEvent, { type: Type }>) => object,
  ): void {
    this.webhooks.declare(`order.${type}`, description);
    this.events.on(type, (change, event) =>
      this.webhooks.send(change, `order.${type}`, () => ({ order: orderPayload(change.order), ...more?.(event) })),
    );
  }
}
