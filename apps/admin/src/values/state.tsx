import { Chip, type ChipProps } from '@mui/material';
import type { ReactElement } from 'react';
import { words } from './names.js';

const COLOURS: [RegExp, ChipProps['color']][] = [
  [/^(paid|shipped|fulfilled|completed|accepted|active|enabled)$/, 'success'],
  [/^(awaiting_|partially_|pending|processing|ready|authorized)/, 'warning'],
  [/^(failed|rejected)$/, 'error'],
  [/^new$/, 'info'],
];

export function State({ of }: { of: string }): ReactElement {
  return (
    <Chip size="small" variant="outlined" label={words(of)} color={COLOURS.find(([test]) => test.test(of))?.[1]} />
  );
}
