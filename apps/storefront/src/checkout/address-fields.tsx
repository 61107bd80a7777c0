import { type ReactNode, useState } from 'react';
import type { Body, Member } from '#lib/client';
import type { Values } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import type { Order } from '../order/order.js';

export type Country = Member<'sylius_api_shop_country_get_collection'>;
type Address = NonNullable<Body<'sylius_api_shop_order_put'>['billingAddress']>;
type Kind = 'billing' | 'shipping';

interface Props {
  kind: Kind;
  address: Order['billingAddress'];
  countries: Country[];
}

export function AddressFields({ kind, address, countries }: Props): ReactNode {
  const [country, setCountry] = useState(address?.countryCode ?? '');
  const provinces = countries.find(({ code }) => code === country)?.provinces ?? [];
  const field = (name: keyof Address, autoComplete: string) => ({
    name: `${kind}Address.${name}`,
    autoComplete: `${kind} ${autoComplete}`,
    defaultValue: address?.[name] ?? '',
  });

  return (
    <>
      <div className="row">
        <Field label="First name" {...field('firstName', 'given-name')} />
        <Field label="Last name" {...field('lastName', 'family-name')} />
      </div>
      <Field label="Street" {...field('street', 'address-line1')} />
      <div className="row">
        <Field label="Postcode" {...field('postcode', 'postal-code')} />
        <Field label="City" {...field('city', 'address-level2')} />
      </div>
      <div className="row">
        <Field
          as="select"
          label="Country"
          {...field('countryCode', 'country')}
          onChange={({ target }) => setCountry(target.value)}
        >
          <Places places={countries} />
        </Field>
        {provinces.length > 0 && (
          <Field key={country} as="select" label="State or province" {...field('provinceCode', 'address-level1')}>
            <Places places={provinces} />
          </Field>
        )}
      </div>
    </>
  );
}

function Places({ places }: { places: { code: string; name: string }[] }) {
  const sorted = places.toSorted((a, b) => a.name.localeCompare(b.name));
  return [{ code: '', name: 'Choose…' }, ...sorted].map(({ code, name }) => (
    <option key={code} value={code}>
      {name}
    </option>
  ));
}

export function addressIn(values: Values, kind: Kind): Address {
  const value = (name: string) => values[`${kind}Address.${name}`];
  return {
    firstName: value('firstName'),
    lastName: value('lastName'),
    street: value('street'),
    postcode: value('postcode'),
    city: value('city'),
    countryCode: value('countryCode'),
    provinceCode: value('provinceCode') || null,
  };
}
