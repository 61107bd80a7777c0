import type { ReactNode } from 'react';
import { included } from '../api/relations.js';
import { useShop } from '../layout/shop.js';
import type { Order } from './order.js';

/** Where an order goes, how, and how it is paid. */
export function Delivery({ order }: { order: Order }): ReactNode {
  const countries = new Intl.DisplayNames(useShop().locale, { type: 'region' });
  const address = order.shippingAddress ?? order.billingAddress;
  const shipping = included(order.shipments.at(0)?.method);
  const payment = included(order.payments.at(-1)?.method);

  return (
    <div className="delivery">
      {address && (
        <section>
          <h2>Address</h2>
          <p>
            {address.firstName} {address.lastName}
          </p>
          <p>{address.street}</p>
          <p>
            {address.postcode} {address.city} {address.provinceName}
          </p>
          <p>{countries.of(address.countryCode)}</p>
          <p>{order.customer?.email}</p>
        </section>
      )}
      {shipping && (
        <section>
          <h2>Shipping</h2>
          <p>{shipping.name}</p>
        </section>
      )}
      {payment && (
        <section>
          <h2>Payment</h2>
          <p>{payment.name}</p>
          <p className="quiet">{payment.instructions}</p>
        </section>
      )}
    </div>
  );
}
