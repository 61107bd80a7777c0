import { Box, useTheme } from '@mui/material';
import { BarController, BarElement, CategoryScale, Chart, LinearScale, Tooltip } from 'chart.js';
import { type ReactElement, useEffect, useRef } from 'react';
import { money } from '../values/money.js';

Chart.register(BarController, BarElement, CategoryScale, LinearScale, Tooltip);

interface Props {
  /** A period is a day or a month, like `2026-03`. */
  sales: { period: string; total: number }[];
  currency: string;
}

const labelOf = (period: string): string =>
  new Date(period).toLocaleDateString(undefined, {
    timeZone: 'UTC',
    month: 'short',
    ...(period.length > 7 ? { day: 'numeric' } : { year: 'numeric' }),
  });

export function SalesChart({ sales, currency }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const backgroundColor = useTheme().palette.primary.main;
  useEffect(() => {
    const chart = new Chart(canvas.current!, {
      type: 'bar',
      data: {
        labels: sales.map(({ period }) => labelOf(period)),
        datasets: [{ data: sales.map(({ total }) => total), backgroundColor, borderRadius: 3 }],
      },
      options: {
        animation: false,
        maintainAspectRatio: false,
        plugins: { tooltip: { callbacks: { label: ({ raw }) => money(Number(raw), currency) } } },
        scales: {
          x: { grid: { display: false }, ticks: { maxRotation: 0, autoSkipPadding: 16 } },
          y: { suggestedMax: 1000, ticks: { maxTicksLimit: 6, callback: (total) => money(Number(total), currency) } },
        },
      },
    });
    return () => chart.destroy();
  }, [sales, currency, backgroundColor]);
  return (
    <Box sx={{ position: 'relative', height: 260, overflow: 'hidden' }}>
      <canvas ref={canvas} role="img" aria-label="Sales in each period" />
    </Box>
  );
}
