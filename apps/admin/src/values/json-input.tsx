import { type ReactElement, useRef } from 'react';
import { TextInput, type TextInputProps } from 'react-admin';

const NOT_JSON = Symbol('not JSON');

function read(text: string): unknown {
  try {
    return text.trim() ? JSON.parse(text) : null;
  } catch {
    return NOT_JSON;
  }
}

/** For values that the documentation gives no shape. What is typed stays as typed while it means the form's value. */
export function JsonInput(props: TextInputProps): ReactElement {
  const typed = useRef<string>(undefined);
  const valueOf = (text: string): unknown => (read(text) === NOT_JSON ? text : read(text));
  return (
    <TextInput
      multiline
      maxRows={12}
      helperText="JSON"
      format={(value: unknown) => {
        if (typed.current !== undefined && JSON.stringify(valueOf(typed.current)) === JSON.stringify(value))
          return typed.current;
        return value === null || value === undefined ? '' : JSON.stringify(value, null, 2);
      }}
      parse={(text: string) => valueOf((typed.current = text))}
      validate={() => (read(typed.current ?? '') === NOT_JSON ? 'This is not valid JSON.' : undefined)}
      sx={{ gridColumn: '1 / -1', textarea: { fontFamily: 'monospace', fontSize: 13 } }}
      {...props}
    />
  );
}
