import type { ReactNode } from 'react';
import { useMoney } from '../layout/shop.js';

export function Price({ now, before = now, from }: { now: number; before?: number; from?: boolean }): ReactNode {
  const money = useMoney();
  return (
    <p className="price">
      {from && 'From '}
      {money(now)} {before > now && <del>was {money(before)}</del>}
    </p>
  );
}
