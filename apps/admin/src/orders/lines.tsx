import { Box } from '@mui/material';
import { Fragment, type ReactElement } from 'react';
import { BooleanInput, TextInput } from 'react-admin';
import { request } from '../api/request.js';
import { Action } from '../shell/action.js';
import { Note, Panel } from '../shell/panel.js';
import { Rows } from '../shell/rows.js';
import { money } from '../values/money.js';
import { type Line, lineName, type Order, type Summary } from './order.js';
import { chosenUnits, type Counts, offersOf, UnitInputs } from './unit-inputs.js';

function progressOf({ unshipped, shipped, cancelled, returned, refunding, refunded }: Line): string {
  const counts = {
    'to ship': unshipped,
    shipped,
    cancelled,
    returned,
    'being refunded': refunding.count,
    refunded: refunded.count,
  };
  return Object.entries(counts)
    .flatMap(([state, count]) => (count > 0 ? `${count.toLocaleString()} ${state}` : []))
    .join(' · ');
}

function Totals({ order, summary }: { order: Order; summary: Summary }): ReactElement {
  const totals = {
    Items: order.itemsTotal,
    Shipping: order.shippingTotal,
    'Other charges': order.total - order.itemsTotal - order.shippingTotal,
    Total: order.total,
    'Discounts included': order.orderPromotionTotal + order.shippingPromotionTotal,
    'Tax included': order.taxTotal,
    Waived: summary.waivedTotal,
    Paid: summary.paidTotal,
    'Being refunded': summary.refundingTotal,
    Refunded: summary.refundedTotal,
    Due: summary.dueTotal,
  };
  return (
    <Box
      component="dl"
      sx={{
        display: 'grid',
        gridTemplateColumns: '1fr auto',
        gap: '4px 32px',
        textAlign: 'right',
        m: 1,
        mt: 1.5,
        fontSize: 14,
      }}
    >
      {Object.entries(totals)
        .filter(([label, amount]) => amount !== 0 || label === 'Total')
        .map(([label, amount]) => (
          <Fragment key={label}>
            <Box component="dt" sx={{ fontWeight: label === 'Total' ? 700 : 400 }}>
              {label}
            </Box>
            <Box component="dd" sx={{ m: 0, fontWeight: label === 'Total' ? 700 : 400 }}>
              {money(amount, order.currencyCode)}
            </Box>
          </Fragment>
        ))}
    </Box>
  );
}

export function Lines({ order, summary }: { order: Order; summary: Summary }): ReactElement {
  const price = ({ id }: Line, field: 'unitPrice' | 'total'): string =>
    money(order.items.find((item) => item.id === id)?.[field] ?? 0, order.currencyCode);
  const [cancellable, returnable] = [
    offersOf(summary.items, (line) => line.unshipped),
    offersOf(summary.items, (line) => line.shipped),
  ];
  const actions = (
    <>
      {cancellable.length > 0 && (
        <Action<Counts & { note?: string }>
          label="Cancel units"
          writes="orders"
          perform={(values) =>
            request('POST', `${order['@id']}/cancel-units`, {
              units: chosenUnits(cancellable, values),
              note: values.note,
            })
          }
        >
          <UnitInputs offers={cancellable} />
          <TextInput source="note" label="Note" />
        </Action>
      )}
      {returnable.length > 0 && (
        <Action<Counts & { restock: boolean; note?: string }>
          label="Return units"
          writes="orders"
          defaults={{ restock: true }}
          perform={({ restock, note, ...values }) =>
            request('POST', `${order['@id']}/return-units`, { units: chosenUnits(returnable, values), restock, note })
          }
        >
          <UnitInputs offers={returnable} />
          <BooleanInput source="restock" label="Put them back in stock" />
          <TextInput source="note" label="Note" />
        </Action>
      )}
    </>
  );
  return (
    <Panel title="Items" actions={actions}>
      <Rows
        of={summary.items}
        columns={{
          Product: (line) => (
            <>
              {lineName(line)}
              <Note>{progressOf(line)}</Note>
            </>
          ),
          Price: (line) => price(line, 'unitPrice'),
          Units: ({ quantity }) => quantity.toLocaleString(),
          Total: (line) => price(line, 'total'),
        }}
      />
      <Totals order={order} summary={summary} />
    </Panel>
  );
}
