import { Injectable } from '@nestjs/common';
import { Mailer } from '#lib/platform';
import type { OrderChange } from '../change/order-change.js';
import { OrderEvents } from '../change/order-events.js';
import type { Shipment } from '../shipment/shipment.entity.js';
import { confirmationText, refundText, shipmentText } from './order-mail-texts.js';

/** Tells the buyer of their order. The mail leaves only if the order's transaction commits. */
@Injectable()
export class OrderMail {
  constructor(
    events: OrderEvents,
    private readonly mailer: Mailer,
  ) {
    events.on('placed', (change) => this.confirmOrder(change));
    events.on('shipped', (change, { shipment }) => this.confirmShipment(change, shipment));
    events.on('refunded', async (change, { refund }) => {
      // Sylius sends nothing when a payment is marked as refunded.
      if (refund.scope === 'payment' || refund.amount === 0) return;
      await this.send(change, `A refund for your order ${change.order.number}`, refundText(change.order, refund));
    });
  }

  confirmOrder(change: OrderChange): Promise<void> {
    return this.send(change, `Your order ${change.order.number}`, confirmationText(change.order));
  }

  confirmShipment(change: OrderChange, shipment: Shipment): Promise<void> {
    return this.send(change, `Your order ${change.order.number} is on its way`, shipmentText(change.order, shipment));
  }

  private async send({ tx, order }: OrderChange, subject: string, text: string): Promise<void> {
    if (!order.customer) return;
    await this.mailer.send(tx, {
      to: order.customer.email,
      replyTo: order.channel.contactEmail ?? undefined,
      subject,
      text,
    });
  }
}
