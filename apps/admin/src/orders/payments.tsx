import { Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Member } from '#lib/client';
import { request } from '../api/request.js';
import { useMembers } from '../api/use-read.js';
import { Action } from '../shell/action.js';
import { Panel, Row } from '../shell/panel.js';
import { money } from '../values/money.js';
import { nameOf } from '../values/names.js';
import { State } from '../values/state.js';
import type { Order, Summary } from './order.js';
import { Refund } from './refund.js';

type Payment = Member<'sylius_api_admin_payment_get_collection'>;
type StoredRefund = Member<'cartwright_api_admin_order_refund_get_collection'>;

export function Payments({ order, summary }: { order: Order; summary: Summary }): ReactElement {
  const payments = useMembers<Payment>(`${order['@id']}/payments`).data;
  const refunds = useMembers<StoredRefund>(`${order['@id']}/refunds`).data;
  const amount = (of: { amount: number }): string => money(of.amount, summary.currencyCode);
  return (
    <Panel title="Payments">
      <Stack spacing={1.5}>
        {payments?.map((payment) => (
          <Row key={payment.id}>
            <State of={payment.state} />
            <Typography variant="body2" sx={{ flex: 1 }}>
              {amount(payment)} by {nameOf(payment.method)}
            </Typography>
            {/^(new|processing|authorized)$/.test(payment.state) && (
              <Action
                label="Mark as paid"
                writes="payments"
                variant="contained"
                perform={() => request('PATCH', `${payment['@id']}/complete`, {})}
              >
                Has {amount(payment)} arrived? This cannot be undone.
              </Action>
            )}
            {payment.state === 'completed' && summary.refundableTotal > 0 && (
              <Refund payment={payment['@id']} summary={summary} />
            )}
          </Row>
        ))}
        {refunds?.map((refund) => (
          <Row key={refund['@id']}>
            <State of={refund.state} />
            <Typography variant="body2" sx={{ flex: 1 }}>
              Refund of {amount(refund)}
            </Typography>
            {refund.state === 'pending' &&
              Object.entries({ complete: 'completed', fail: 'failed' }).map(([step, state]) => (
                <Action
                  key={step}
                  label={`Mark as ${state}`}
                  writes="refunds"
                  perform={() => request('PATCH', `${refund['@id']}/${step}`, {})}
                >
                  Look this refund up at the gateway first. Marking it tells the gateway nothing.
                </Action>
              ))}
          </Row>
        ))}
      </Stack>
    </Panel>
  );
}
