import type { ReactElement } from 'react';
import { DataTable, SelectInput, TextInput, useRecordContext } from 'react-admin';
import { codeOf } from '../api/paths.js';
import { Listing, WIDE_ONLY } from '../guessed/guessed-list.js';
import { GuessedCreate, GuessedEdit } from '../guessed/guessed-pages.js';
import { OrdersPanel } from '../orders/order-list.js';
import type { Customer } from '../orders/order.js';
import { moment } from '../values/moment.js';
import { nameOf } from '../values/names.js';

const Column = DataTable.Col<Customer>;
const filters = [
  <TextInput key="email" source="email" label="E-mail" alwaysOn />,
  <TextInput key="name" source="lastName" />,
];

export function CustomerList(): ReactElement {
  return (
    <Listing filters={filters} sort={{ field: 'createdAt', order: 'DESC' }}>
      <Column source="email" label="E-mail" />
      <Column source="lastName" label="Name" render={({ fullName }) => fullName} />
      <Column label="Account" sx={WIDE_ONLY} render={({ user }) => (user ? 'Registered' : 'Guest')} />
      <Column label="Group" sx={WIDE_ONLY} render={({ group }) => nameOf(group)} />
      <Column source="createdAt" label="Since" sx={WIDE_ONLY} render={({ createdAt }) => moment(createdAt)} />
    </Listing>
  );
}

const GENDERS = [
  { id: 'u', name: 'Not given' },
  { id: 'f', name: 'Female' },
  { id: 'm', name: 'Male' },
];

const made = {
  firstName: true,
  lastName: true,
  email: true,
  phoneNumber: true,
  group: true,
  gender: <SelectInput source="gender" choices={GENDERS} />,
  user: null,
  defaultAddress: null,
};

const Orders = (): ReactElement => (
  <OrdersPanel title="Orders" query={`?customer.id=${codeOf(useRecordContext<Customer>()!['@id'])}`} />
);

export const CustomerCreate = (): ReactElement => <GuessedCreate made={made} />;
export const CustomerEdit = (): ReactElement => <GuessedEdit made={made} side={<Orders />} />;
