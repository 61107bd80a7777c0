import type { ReactNode } from 'react';
import { ApiFailure, dataOf } from '#lib/client';
import { api } from '../api/api.js';
import { useCart } from '../cart/cart.js';
import { ApiForm, type Values } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import { useMoney } from '../layout/shop.js';
import { Delivery } from '../order/delivery.js';
import { orderPath, readOrder } from '../order/order.js';

const TOTAL_CHANGED = 'The total has changed, and nothing has been ordered. Check it, then order again.';

export function ConfirmStep(): ReactNode {
  const cart = useCart()!;
  const money = useMoney(cart.currencyCode);
  const { tokenValue } = cart;

  async function send({ notes }: Values) {
    // The API guards the total that it last worked out, which another tab may have changed since this page was read.
    if ((await readOrder(tokenValue)).total !== cart.total)
      throw new ApiFailure(new Response(null, { status: 409 }), {});
    const body = { notes: notes || null };
    await dataOf(api.PATCH('/api/v2/shop/orders/{tokenValue}/complete', { params: { path: { tokenValue } }, body }));
  }

  return (
    <>
      <Delivery order={cart} />
      <ApiForm send={send} next={orderPath(tokenValue)} explain={{ 409: TOTAL_CHANGED }}>
        <Field as="textarea" label="Notes (optional)" name="notes" required={false} rows={2} />
        <button>Order for {money(cart.total)}</button>
      </ApiForm>
    </>
  );
}
