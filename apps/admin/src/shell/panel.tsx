import { Box, Card, Stack, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';

export function Panel({
  title,
  actions,
  children,
}: {
  title: string;
  actions?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <Card component="section" aria-label={title} sx={{ p: 2 }}>
      <Row>
        <Typography variant="h6" component="h2" sx={{ flexGrow: 1 }}>
          {title}
        </Typography>
        {actions}
      </Row>
      <Box sx={{ mt: 1, overflowX: 'auto' }}>{children}</Box>
    </Card>
  );
}

export function Row({ children }: { children: ReactNode }): ReactElement {
  return <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 }}>{children}</Box>;
}

export function Note({ children }: { children: ReactNode }): ReactElement {
  return (
    <Typography variant="body2" color="text.secondary">
      {children}
    </Typography>
  );
}

/** Two columns of inputs or values, or one where there is no room. */
export function Fields({ children }: { children: ReactNode }): ReactElement {
  const gridTemplateColumns = { xs: 'minmax(0, 1fr)', sm: 'repeat(2, minmax(0, 1fr))' };
  return (
    <Box sx={{ display: 'grid', gridTemplateColumns, columnGap: 2, alignItems: 'start', width: '100%' }}>
      {children}
    </Box>
  );
}

export function Columns({ main, side }: { main: ReactNode; side: ReactNode }): ReactElement {
  const gridTemplateColumns = { xs: 'minmax(0, 1fr)', lg: 'minmax(0, 3fr) minmax(0, 2fr)' };
  return (
    <Box sx={{ display: 'grid', gridTemplateColumns, gap: 2, alignItems: 'start' }}>
      <Stack spacing={2}>{main}</Stack>
      <Stack spacing={2}>{side}</Stack>
    </Box>
  );
}
