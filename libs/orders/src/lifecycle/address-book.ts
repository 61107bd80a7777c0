import { Injectable } from '@nestjs/common';
import { rememberAddresses } from '#lib/customers';
import { OrderEvents } from '../change/order-events.js';

/** A placed order's addresses join its customer's book, unless a guest has only typed that customer's e-mail. */
@Injectable()
export class AddressBook {
  constructor(events: OrderEvents) {
    events.on('placed', async ({ tx, order: { customer, createdByGuest, billingAddress, shippingAddress } }) => {
      if (customer?.user && !createdByGuest)
        await rememberAddresses(tx, customer.id, [billingAddress, shippingAddress]);
    });
  }
}
