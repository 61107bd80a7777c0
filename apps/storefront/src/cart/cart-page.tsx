import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ApiForm } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import { Heading } from '../layout/heading.js';
import { Lines } from '../order/lines.js';
import type { Line, Order } from '../order/order.js';
import { Totals } from '../order/totals.js';
import { setQuantity, useCart } from './cart.js';
import { CouponForm } from './coupon-form.js';

export function CartPage(): ReactNode {
  const cart = useCart();
  if (!cart?.items.length) {
    return (
      <div className="narrow">
        <Heading>Your cart is empty</Heading>
        <Link className="button" to="/">
          See all products
        </Link>
      </div>
    );
  }
  return (
    <>
      <Heading>Your cart</Heading>
      <div className="with-summary">
        <Lines order={cart} controls={(line) => <LineControls cart={cart} line={line} />} />
        <aside className="summary" aria-label="Summary">
          <CouponForm cart={cart} />
          <Totals order={cart} />
          <Link className="button" to="/checkout/address">
            Check out
          </Link>
        </aside>
      </div>
    </>
  );
}

function LineControls({ cart, line }: { cart: Order; line: Line }) {
  return (
    <div className="controls" role="group" aria-label={line.productName ?? 'Item'}>
      <ApiForm className="quantity" send={({ quantity }) => setQuantity(cart, line.id, Number(quantity))}>
        <Field label="Quantity" name="quantity" type="number" min={0} defaultValue={line.quantity} />
        <button className="plain">Update</button>
      </ApiForm>
      <ApiForm send={() => setQuantity(cart, line.id, 0)}>
        <button className="plain">Remove</button>
      </ApiForm>
    </div>
  );
}
