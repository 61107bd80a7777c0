import { Stack } from '@mui/material';
import type { ReactElement } from 'react';
import { Title } from 'react-admin';
import { may } from '../api/permissions.js';
import { OrdersPanel } from '../orders/order-list.js';
import { Sales } from './sales.js';

export function Dashboard(): ReactElement {
  return (
    <Stack spacing={2} sx={{ mt: 2 }}>
      <Title title="Dashboard" />
      {may('read', 'statistics') && may('read', 'channels') && <Sales />}
      <OrdersPanel title="Latest orders" />
    </Stack>
  );
}
