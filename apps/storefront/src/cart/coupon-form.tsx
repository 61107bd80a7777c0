import type { ReactNode } from 'react';
import { memory } from '../api/memory.js';
import { ApiForm } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import type { Order } from '../order/order.js';
import { updateCart } from './cart.js';

export function CouponForm({ cart }: { cart: Order }): ReactNode {
  const coupon = memory.coupon.get();
  return (
    <ApiForm
      className="coupon"
      send={({ couponCode }) => updateCart(cart, { couponCode: coupon ? null : couponCode.trim() })}
    >
      <Field
        key={coupon}
        label="Coupon"
        name="couponCode"
        defaultValue={coupon ?? ''}
        readOnly={!!coupon}
        autoComplete="off"
      />
      <button className="secondary">{coupon ? 'Take off' : 'Apply'}</button>
    </ApiForm>
  );
}
