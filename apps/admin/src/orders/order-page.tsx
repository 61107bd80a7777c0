import { Alert, Box, LinearProgress, Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import { Show, useRecordContext } from 'react-admin';
import { request } from '../api/request.js';
import { useRead } from '../api/use-read.js';
import { Action } from '../shell/action.js';
import { Columns, Row } from '../shell/panel.js';
import { State } from '../values/state.js';
import { Buyer } from './buyer.js';
import { History } from './history.js';
import { Lines } from './lines.js';
import type { Order, Summary } from './order.js';
import { Payments } from './payments.js';
import { Shipments } from './shipments.js';

function OrderView(): ReactElement {
  const order = useRecordContext<Order>();
  const { data: summary, error } = useRead<Summary>(order && `${order['@id']}/unit-summary`);
  if (error) return <Alert severity="error">{error.message}</Alert>;
  if (!order || !summary) return <LinearProgress />;
  const both = { order, summary };

  return (
    <Stack spacing={2}>
      <Row>
        <Typography variant="h5" component="h1" sx={{ mr: 1 }}>
          Order {order.number}
        </Typography>
        {[...new Set([summary.state, summary.paymentState, summary.shippingState])].map((state) => (
          <State key={state} of={state} />
        ))}
        <Box sx={{ flexGrow: 1 }} />
        {summary.state === 'new' && (
          <Action
            label="Cancel order"
            writes="orders"
            variant="text"
            color="error"
            perform={() => request('PATCH', `${order['@id']}/cancel`, {})}
          >
            Units that have not been sent go back in stock. Nothing is refunded, and this cannot be undone.
          </Action>
        )}
      </Row>
      <Columns
        main={
          <>
            <Lines {...both} />
            <Payments {...both} />
            <Shipments {...both} />
          </>
        }
        side={
          <>
            <Buyer order={order} />
            <History {...both} />
          </>
        }
      />
    </Stack>
  );
}

export function OrderPage(): ReactElement {
  return (
    <Show title="Orders" component={Box} actions={false}>
      <OrderView />
    </Show>
  );
}
