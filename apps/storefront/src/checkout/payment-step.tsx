import type { ReactNode } from 'react';
import { useLoaderData } from 'react-router';
import { dataOf, type Member } from '#lib/client';
import { api } from '../api/api.js';
import { included } from '../api/relations.js';
import { useCart } from '../cart/cart.js';
import { ApiForm, type Values } from '../forms/api-form.js';
import { Choices } from '../forms/choices.js';
import type { Order } from '../order/order.js';
import { cartAt } from './steps.js';

const PAYMENT = '/api/v2/shop/orders/{tokenValue}/payments/{paymentId}';

const paramsOf = ({ tokenValue, payments }: Order) => ({ path: { tokenValue, paymentId: payments[0].id } });

type Method = Member<'sylius_api_shop_order_payment_payment_method_get_collection'>;

export async function loadPaymentStep(): Promise<Method[]> {
  const params = paramsOf(await cartAt('payment'));
  return (await dataOf(api.GET(`${PAYMENT}/methods`, { params })))['hydra:member'];
}

export function PaymentStep(): ReactNode {
  const cart = useCart()!;
  const methods = useLoaderData<typeof loadPaymentStep>();
  const send = ({ choice }: Values) =>
    dataOf(api.PATCH(PAYMENT, { params: paramsOf(cart), body: { paymentMethod: choice } }));
  return (
    <ApiForm send={send} next="/checkout">
      <Choices legend="Payment method" choices={methods} chosen={included(cart.payments[0].method)?.['@id']} />
      <button disabled={methods.length === 0}>Continue</button>
    </ApiForm>
  );
}
