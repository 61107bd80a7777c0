import { type ReactNode, useState } from 'react';
import { useLoaderData } from 'react-router';
import { dataOf } from '#lib/client';
import { api } from '../api/api.js';
import { memory } from '../api/memory.js';
import { updateCart, useCart } from '../cart/cart.js';
import { ApiForm, type Values } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import { AddressFields, addressIn, type Country } from './address-fields.js';
import { cartAt } from './steps.js';

export async function loadAddressStep(): Promise<Country[]> {
  await cartAt('address');
  const countries = await dataOf(api.GET('/api/v2/shop/countries', { params: { query: { itemsPerPage: 300 } } }));
  return countries['hydra:member'];
}

export function AddressStep(): ReactNode {
  const countries = useLoaderData<typeof loadAddressStep>();
  const cart = useCart()!;
  const { billingAddress, shippingAddress } = cart;
  const [shipsElsewhere, setShipsElsewhere] = useState(
    !!shippingAddress && JSON.stringify(shippingAddress, withoutIri) !== JSON.stringify(billingAddress, withoutIri),
  );

  const send = (values: Values) =>
    updateCart(cart, {
      email: values.email,
      billingAddress: addressIn(values, 'billing'),
      shippingAddress: addressIn(values, shipsElsewhere ? 'shipping' : 'billing'),
    });

  return (
    <ApiForm send={send} next="/checkout">
      {!memory.token.get() && (
        <Field label="E-mail" name="email" type="email" autoComplete="email" defaultValue={cart.customer?.email} />
      )}
      <fieldset className="form">
        <legend>Billing address</legend>
        <AddressFields kind="billing" address={billingAddress} countries={countries} />
      </fieldset>
      {cart.shipments.length > 0 && (
        <label className="check">
          <input
            type="checkbox"
            checked={shipsElsewhere}
            onChange={({ target }) => setShipsElsewhere(target.checked)}
          />
          Ship to another address
        </label>
      )}
      {shipsElsewhere && (
        <fieldset className="form">
          <legend>Shipping address</legend>
          <AddressFields kind="shipping" address={shippingAddress} countries={countries} />
        </fieldset>
      )}
      <button>Continue</button>
    </ApiForm>
  );
}

const withoutIri = (key: string, value: unknown) => (key === '@id' ? undefined : value);
