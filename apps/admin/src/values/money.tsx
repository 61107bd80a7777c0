import type { ReactElement } from 'react';
import { NumberInput, type NumberInputProps } from 'react-admin';

/** The API counts hundredths in every currency. */
export function money(hundredths: number, currency: string | undefined): string {
  const digits = hundredths % 100 === 0 && currency ? {} : { minimumFractionDigits: 2, maximumFractionDigits: 2 };
  return (hundredths / 100).toLocaleString(undefined, currency ? { style: 'currency', currency, ...digits } : digits);
}

export function MoneyInput({ currency, ...props }: NumberInputProps & { currency: string | undefined }): ReactElement {
  return (
    <NumberInput
      step={0.01}
      min={0}
      format={(hundredths: unknown) => (typeof hundredths === 'number' ? (hundredths / 100).toFixed(2) : '')}
      parse={(amount: unknown) => (typeof amount === 'number' ? Math.round(amount * 100) : null)}
      slotProps={{ input: { endAdornment: currency } }}
      {...props}
    />
  );
}
