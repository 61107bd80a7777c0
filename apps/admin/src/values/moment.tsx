import type { ReactElement } from 'react';
import { TextInput, type TextInputProps } from 'react-admin';

/** The API writes UTC without saying so. */
const dateOf = (text: string): Date => new Date(text.replace(/^(\S+) (\d\d:\d\d:\d\d)$/, '$1T$2Z'));

export function moment(text: string | null | undefined): string {
  return text ? dateOf(text).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }) : '';
}

function wallClock(text: string | null): string {
  if (!text) return '';
  const date = dateOf(text);
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** In the browser's time zone. */
export function MomentInput(props: TextInputProps): ReactElement {
  return (
    <TextInput
      type="datetime-local"
      format={wallClock}
      parse={(local: string) => (local ? new Date(local).toJSON() : null)}
      slotProps={{ inputLabel: { shrink: true }, htmlInput: { max: '9999-12-31T23:59' } }}
      {...props}
    />
  );
}
