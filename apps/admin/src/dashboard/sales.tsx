import { Alert, Box, MenuItem, Select, Typography } from '@mui/material';
import { type ReactElement, useState } from 'react';
import type { Result } from '#lib/client';
import { useChannels } from '../api/channels.js';
import { ADMIN } from '../api/paths.js';
import { useRead } from '../api/use-read.js';
import { Note, Panel } from '../shell/panel.js';
import { money } from '../values/money.js';
import { SalesChart } from './sales-chart.js';

const SPANS = {
  'Last 7 days': { interval: 'day', count: 7 },
  'Last 30 days': { interval: 'day', count: 30 },
  'Last 12 months': { interval: 'month', count: 12 },
};
type Span = keyof typeof SPANS;

/** The API's days are those of UTC. */
function statisticsUrl(channelCode: string, span: Span): string {
  const { interval, count } = SPANS[span];
  const [start, end] = [new Date(), new Date()];
  if (interval === 'day') start.setUTCDate(start.getUTCDate() - count + 1);
  else start.setUTCMonth(start.getUTCMonth() - count + 1, 1);
  const day = (date: Date): string => date.toISOString().slice(0, 10);
  return `${ADMIN}/statistics?${new URLSearchParams({ channelCode, interval, startDate: `${day(start)}T00:00:00`, endDate: `${day(end)}T23:59:59` })}`;
}

export function Sales(): ReactElement {
  const channels = useChannels();
  const [chosen, choose] = useState<string>();
  const [span, setSpan] = useState<Span>('Last 30 days');
  const channel = channels.find(({ code }) => code === chosen) ?? channels.at(0);
  const { data, error } = useRead<Result<'sylius_api_admin_statistics'>>(channel && statisticsUrl(channel.code, span), {
    keepLast: true,
  });
  const summary = data?.businessActivitySummary;
  const figures = summary && {
    'Total sales': money(summary.totalSales, channel?.currency),
    'Paid orders': summary.paidOrdersCount.toLocaleString(),
    'Average order': money(summary.averageOrderValue, channel?.currency),
    'New customers': summary.newCustomersCount.toLocaleString(),
  };
  const actions = (
    <>
      {channels.length > 1 && (
        <Select
          size="small"
          value={channel?.code}
          onChange={({ target }) => choose(target.value)}
          inputProps={{ 'aria-label': 'Channel' }}
        >
          {channels.map(({ code, name }) => (
            <MenuItem key={code} value={code}>
              {name}
            </MenuItem>
          ))}
        </Select>
      )}
      <Select
        size="small"
        value={span}
        onChange={({ target }) => setSpan(target.value)}
        inputProps={{ 'aria-label': 'Period' }}
      >
        {Object.keys(SPANS).map((name) => (
          <MenuItem key={name} value={name}>
            {name}
          </MenuItem>
        ))}
      </Select>
    </>
  );

  return (
    <Panel title="Sales" actions={actions}>
      {error && <Alert severity="error">{error.message}</Alert>}
      <Box sx={{ display: 'grid', gridTemplateColumns: { xs: '1fr 1fr', md: 'repeat(4, 1fr)' }, gap: 2, mb: 3 }}>
        {Object.entries(figures ?? {}).map(([label, figure]) => (
          <div key={label}>
            <Note>{label}</Note>
            <Typography variant="h5" component="p">
              {figure}
            </Typography>
          </div>
        ))}
      </Box>
      {data && channel && <SalesChart sales={data.sales} currency={channel.currency} />}
    </Panel>
  );
}
