import { Box, Typography } from '@mui/material';
import type { ReactElement, ReactNode } from 'react';
import {
  ArrayInput,
  NumberInput,
  required,
  SelectInput,
  SimpleFormIterator,
  TextArrayInput,
  TextInput,
  useWrappedSource,
} from 'react-admin';
import { useFormContext, useWatch } from 'react-hook-form';
import { useChannels } from '../api/channels.js';
import { JsonInput } from '../values/json-input.js';
import { MoneyInput } from '../values/money.js';
import { words } from '../values/names.js';
import type { Setting, TermTypes } from './term-types.js';

function SettingInput({
  setting,
  currency,
  ...input
}: {
  setting: Setting;
  source: string;
  label: string;
  currency?: string;
}): ReactElement {
  switch (setting) {
    case 'money':
      return <MoneyInput {...input} currency={currency} />;
    case 'percentage':
      return (
        <NumberInput
          {...input}
          min={0}
          max={100}
          format={(share: unknown) => (typeof share === 'number' ? Number((share * 100).toFixed(6)) : '')}
          parse={(percent: unknown) => (typeof percent === 'number' ? Number((percent / 100).toFixed(8)) : null)}
          slotProps={{ input: { endAdornment: '%' } }}
        />
      );
    case 'count':
      return <NumberInput {...input} min={0} step={1} />;
    case 'code':
      return <TextInput {...input} helperText="A code" />;
    case 'codes':
      return <TextArrayInput {...input} helperText="Codes; press Enter after each" />;
    case 'json':
      return <JsonInput {...input} />;
  }
}

function Term({ types }: { types: TermTypes }): ReactNode {
  const { setValue } = useFormContext();
  const configuration = useWrappedSource('configuration');
  const type = useWatch({ name: useWrappedSource('type') }) as string | undefined;
  const channels = useChannels();
  const known = type && type in types ? types[type] : undefined;
  const choices = Object.entries(types).map(([id, { name }]) => ({ id, name }));
  const places = known?.perChannel ? channels : [undefined];

  return (
    <>
      <SelectInput
        source="type"
        label="Type"
        choices={type && !known ? [...choices, { id: type, name: words(type) }] : choices}
        validate={required()}
        onChange={() => setValue(configuration, {})}
        helperText={false}
      />
      {type && !known && <JsonInput source="configuration" label="Configuration" />}
      {places.flatMap((channel) =>
        Object.entries(known?.settings ?? {}).map(([name, setting]) => {
          const source = channel ? `configuration.${channel.code}.${name}` : `configuration.${name}`;
          const label = channel && places.length > 1 ? `${words(name)} in ${channel.name}` : words(name);
          return (
            <SettingInput
              key={type + source}
              setting={setting}
              source={source}
              label={label}
              currency={channel?.currency}
            />
          );
        }),
      )}
    </>
  );
}

/** A list of rules, scopes or actions. One of a shop's own type is configured as JSON. */
export function TermsInput({ source, types }: { source: string; types: TermTypes }): ReactElement {
  return (
    <Box role="group" aria-label={words(source)} sx={{ gridColumn: '1 / -1' }}>
      <Typography variant="h6" component="h2">
        {words(source)}
      </Typography>
      <ArrayInput source={source} label={false}>
        <SimpleFormIterator disableReordering disableClear fullWidth>
          <Term types={types} />
        </SimpleFormIterator>
      </ArrayInput>
    </Box>
  );
}
