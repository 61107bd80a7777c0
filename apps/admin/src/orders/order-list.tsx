import type { ReactElement, ReactNode } from 'react';
import { DataTable, DateInput, TextInput } from 'react-admin';
import { ADMIN } from '../api/paths.js';
import { may } from '../api/permissions.js';
import { Listing, WIDE_ONLY } from '../guessed/guessed-list.js';
import { Paged } from '../shell/paged.js';
import { Note, Panel, Row } from '../shell/panel.js';
import { RowLink } from '../shell/row-link.js';
import { Rows } from '../shell/rows.js';
import { money, MoneyInput } from '../values/money.js';
import { State } from '../values/state.js';
import type { Order } from './order.js';

const Column = DataTable.Col<Order>;
const WITH_CUSTOMER = { include: 'customer' };

const buyerOf = ({ billingAddress }: Order): string => [billingAddress?.firstName, billingAddress?.lastName].join(' ');
const totalOf = ({ total, currencyCode }: Order): string => money(total, currencyCode);
const statesOf = ({ state, paymentState, shippingState }: Order): ReactElement => (
  <Row>
    {(state === 'cancelled' ? [state] : [paymentState, shippingState]).map((each, index) => (
      <State key={index} of={each} />
    ))}
  </Row>
);

const filters = [
  <DateInput key="from" source="checkoutCompletedAt.after" label="Placed from" alwaysOn />,
  <DateInput key="to" source="checkoutCompletedAt.strictly_before" label="Placed before" alwaysOn />,
  <MoneyInput key="total" source="total.gte" label="Total at least" currency={undefined} />,
  <TextInput key="product" source="items.productName" label="Product name" />,
  <TextInput key="channel" source="channel.code" label="Channel code" />,
];

export function OrderList(): ReactElement {
  return (
    <Listing filters={filters} filter={WITH_CUSTOMER} sort={{ field: 'number', order: 'DESC' }}>
      <Column source="number" />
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
