import type { ReactNode } from 'react';
import { NavLink, Outlet } from 'react-router';
import { useCart } from '../cart/cart.js';
import { CouponForm } from '../cart/coupon-form.js';
import { Heading } from '../layout/heading.js';
import { Lines } from '../order/lines.js';
import { Totals } from '../order/totals.js';
import { openSteps, STEPS, stepsOf } from './steps.js';

export function CheckoutPage(): ReactNode {
  const cart = useCart()!;
  const open = openSteps(cart);
  return (
    <>
      <Heading>Checkout</Heading>
      <div className="with-summary">
        <div>
          <nav aria-label="Steps">
            <ol className="steps">
              {stepsOf(cart).map((step) => (
                <li key={step}>{open.includes(step) ? <NavLink to={step}>{STEPS[step]}</NavLink> : STEPS[step]}</li>
              ))}
            </ol>
          </nav>
          <Outlet />
        </div>
        <aside className="summary" aria-label="Summary">
          <Lines order={cart} />
          <CouponForm cart={cart} />
          <Totals order={cart} />
        </aside>
      </div>
    </>
  );
}
