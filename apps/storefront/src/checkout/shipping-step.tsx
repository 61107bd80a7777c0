import type { ReactNode } from 'react';
import { useLoaderData } from 'react-router';
import { dataOf, type Member } from '#lib/client';
import { api } from '../api/api.js';
import { included } from '../api/relations.js';
import { useCart } from '../cart/cart.js';
import { ApiForm, type Values } from '../forms/api-form.js';
import { Choices } from '../forms/choices.js';
import { useMoney } from '../layout/shop.js';
import type { Order } from '../order/order.js';
import { cartAt } from './steps.js';

const SHIPMENT = '/api/v2/shop/orders/{tokenValue}/shipments/{shipmentId}';

const paramsOf = ({ tokenValue, shipments }: Order) => ({ path: { tokenValue, shipmentId: shipments[0].id } });

type Method = Member<'sylius_api_shop_order_shipment_shipping_method_get_collection'>;

export async function loadShippingStep(): Promise<Method[]> {
  const params = paramsOf(await cartAt('shipping'));
  return (await dataOf(api.GET(`${SHIPMENT}/methods`, { params })))['hydra:member'];
}

export function ShippingStep(): ReactNode {
  const cart = useCart()!;
  const methods = useLoaderData<typeof loadShippingStep>();
  const money = useMoney();
  const choices = methods.map((method) => ({ ...method, note: money(method.price ?? 0) }));
  const send = ({ choice }: Values) =>
    dataOf(api.PATCH(SHIPMENT, { params: paramsOf(cart), body: { shippingMethod: choice } }));
  return (
    <ApiForm send={send} next="/checkout">
      <Choices legend="Shipping method" choices={choices} chosen={included(cart.shipments[0].method)?.['@id']} />
      <button disabled={methods.length === 0}>Continue</button>
    </ApiForm>
  );
}
