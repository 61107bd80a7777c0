import type { ReactElement, ReactNode } from 'react';
import { DataTable, DateInput, SelectInput, TextInput } from 'react-admin';
import { ADMIN } from '../api/paths.js';
import { may } from '../api/permissions.js';
import { Listing, WIDE_ONLY } from '../guessed/guessed-list.js';
import { Paged } from '../shell/paged.js';
import { Note, Panel, Row } from '../shell/panel.js';
import { RowLink } from '../shell/row-link.js';
import { Rows } from '../shell/rows.js';
import { moment } from '../values/moment.js';
import { money, MoneyInput } from '../values/money.js';
import { words } from '../values/names.js';
import { State } from '../values/state.js';
import type { Order } from './order.js';

const Column = DataTable.Col<Order & { checkoutCompletedAt?: string }>;
const WITH_CUSTOMER_AND_DATE = { include: 'customer', groups: ['cartwright:admin:order:dates'] };

const buyerOf = ({ billingAddress }: Order): string => [billingAddress?.firstName, billingAddress?.lastName].join(' ');
const totalOf = ({ total, currencyCode }: Order): string => money(total, currencyCode);
const statesOf = ({ state, paymentState, shippingState }: Order): ReactElement => (
  <Row>
    {(state === 'cancelled' ? [state] : [paymentState, shippingState]).map((each, index) => (
      <State key={index} of={each} />
    ))}
  </Row>
);

const choices = (...states: string[]): { id: string; name: string }[] => states.map((id) => ({ id, name: words(id) }));
const PAYMENT_STATES = choices(
  'awaiting_payment',
  'authorized',
  'partially_paid',
  'paid',
  'partially_refunded',
  'refunded',
  'cancelled',
);
const SHIPPING_STATES = choices('ready', 'partially_shipped', 'shipped', 'cancelled');

const filters = [
  <TextInput key="number" source="number" alwaysOn />,
  <SelectInput key="payment" source="paymentState" label="Payment" choices={PAYMENT_STATES} alwaysOn />,
  <SelectInput key="shipping" source="shippingState" label="Shipping" choices={SHIPPING_STATES} alwaysOn />,
  <DateInput key="from" source="checkoutCompletedAt.after" label="Placed from" />,
  <DateInput key="to" source="checkoutCompletedAt.strictly_before" label="Placed before" />,
  <MoneyInput key="total" source="total.gte" label="Total at least" currency={undefined} />,
  <TextInput key="product" source="items.productName" label="Product name" />,
  <TextInput key="channel" source="channel.code" label="Channel code" />,
];

export function OrderList(): ReactElement {
  return (
    <Listing filters={filters} filter={WITH_CUSTOMER_AND_DATE} sort={{ field: 'number', order: 'DESC' }}>
      <Column source="number" />
      <Column label="Placed" sx={WIDE_ONLY} render={(order) => moment(order.checkoutCompletedAt)} />
      <Column
        label="Customer"
        sx={WIDE_ONLY}
        render={(order) => (
          <>
            {buyerOf(order)}
            <Note>{typeof order.customer === 'object' && order.customer?.email}</Note>
          </>
        )}
      />
      <Column label="State" render={statesOf} />
      <Column
        label="Units"
        align="right"
        sx={WIDE_ONLY}
        render={({ items }) => items.reduce((sum, { quantity }) => sum + quantity, 0).toLocaleString()}
      />
      <Column label="Total" align="right" render={totalOf} />
    </Listing>
  );
}

export function OrdersPanel({ title, query = '' }: { title: string; query?: string }): ReactNode {
  const link = (order: Order): ReactElement => (
    <>
      <RowLink resource="orders" iri={order['@id']}>
        {order.number}
      </RowLink>
      <Note>{buyerOf(order)}</Note>
    </>
  );
  return (
    may('read', 'orders') && (
      <Panel title={title}>
        <Paged<Order> url={`${ADMIN}/orders${query}`} empty="No orders yet.">
          {(orders) => <Rows of={orders} text={2} columns={{ Order: link, State: statesOf, Total: totalOf }} />}
        </Paged>
      </Panel>
    )
  );
}
