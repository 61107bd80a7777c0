import { Stack, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import type { Member } from '#lib/client';
import { useMembers } from '../api/use-read.js';
import { Note, Panel } from '../shell/panel.js';
import { moment } from '../values/moment.js';
import { money } from '../values/money.js';
import { words } from '../values/names.js';
import { type Order, type Summary, unitsText } from './order.js';

export function History({ order, summary }: { order: Order; summary: Summary }): ReactElement {
  const { data } = useMembers<Member<'cartwright_api_admin_order_history_get_collection'>>(`${order['@id']}/history`);
  return (
    <Panel title="History">
      <Stack component="ol" spacing={1} sx={{ listStyle: 'none', m: 0, p: 0 }}>
        {data?.toReversed().map(({ type, at, actor, amount, units, restocked, note }, index) => (
          <li key={index}>
            <Typography variant="body2">
              <strong>{words(type)}</strong>{' '}
              {[
                amount !== undefined && money(amount, summary.currencyCode),
                units && unitsText(units, summary),
                restocked && 'restocked',
                note,
              ]
                .filter(Boolean)
                .join(' · ')}
            </Typography>
            <Note>
              {moment(at)} · {actor.name ?? words(actor.type)}
            </Note>
          </li>
        ))}
      </Stack>
    </Panel>
  );
}
