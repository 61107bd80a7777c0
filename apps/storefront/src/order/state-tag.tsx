import type { ReactNode } from 'react';

const LABELS: Record<string, string> = { new: 'placed', ready: 'not yet shipped' };

export function StateTag({ state }: { state: string }): ReactNode {
  return (
    <span className={state === 'cancelled' ? 'tag problem' : 'tag'}>{LABELS[state] ?? state.replaceAll('_', ' ')}</span>
  );
}
