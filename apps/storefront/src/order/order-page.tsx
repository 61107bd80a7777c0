import type { ReactNode } from 'react';
import { type LoaderFunctionArgs, redirect, useLoaderData } from 'react-router';
import { Heading } from '../layout/heading.js';
import { Delivery } from './delivery.js';
import { Lines } from './lines.js';
import { type Order, readOrder } from './order.js';
import { StateTag } from './state-tag.js';
import { Totals } from './totals.js';

export async function loadOrder({ params }: LoaderFunctionArgs): Promise<Order | Response> {
  const order = await readOrder(params.token!);
  return order.state === 'cart' ? redirect('/cart') : order;
}

export function OrderPage(): ReactNode {
  const order = useLoaderData<typeof loadOrder>();
  return (
    <>
      <Heading>{`Order ${order.number}`}</Heading>
      <div className="with-summary">
        <div>
          {order.state === 'new' && (
            <p className="notice">Thank you for your order. This page shows how far it has come.</p>
          )}
          <p>
            <StateTag state={order.paymentState} />{' '}
            {order.shipments.length > 0 && <StateTag state={order.shippingState} />}
          </p>
          <Delivery order={order} />
        </div>
        <aside className="summary" aria-label="Summary">
          <Lines order={order} />
          <Totals order={order} />
        </aside>
      </div>
    </>
  );
}
