import { FieldGuesser } from '@api-platform/admin';
import type { Field } from '@api-platform/api-doc-parser';
import { Box } from '@mui/material';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { useGetOne, useRecordContext } from 'react-admin';
import { useChannels } from '../api/channels.js';
import { may } from '../api/permissions.js';
import { Fields, Note } from '../shell/panel.js';
import { RowLink } from '../shell/row-link.js';
import { moment } from '../values/moment.js';
import { money } from '../values/money.js';
import { nameOf, words } from '../values/names.js';
import { State } from '../values/state.js';
import { kindOf, targetOf } from './schema.js';

const MOST_LINKS = 10;

function Related({ resource, iri }: { resource: string; iri: string }): ReactElement {
  const { data } = useGetOne<{ id: string }>(
    resource,
    { id: iri },
    { enabled: may('read', resource), staleTime: 60_000 },
  );
  return (
    <RowLink resource={resource} iri={iri}>
      {nameOf(data ?? iri)}
    </RowLink>
  );
}

function Amount({ hundredths }: { hundredths: number }): ReactNode {
  const { currencyCode, channelCode } = useRecordContext<{
    id: string;
    currencyCode?: string;
    channelCode?: string;
  }>()!;
  const channel = useChannels().find(({ code }) => code === channelCode);
  return money(hundredths, currencyCode ?? channel?.currency);
}

const isRow = (value: unknown): value is object | string =>
  typeof value === 'string' ? value.startsWith('/api/') : typeof value === 'object' && value !== null && '@id' in value;

/** One field of the current record. */
export function GuessedValue({ field }: { field: Field }): ReactNode {
  const record = useRecordContext<Record<string, unknown>>();
  const value = record?.[field.name === 'id' ? 'originId' : field.name];
  const all = [value ?? []].flat();
  if (all.length === 0) return '–';

  switch (kindOf(field)) {
    case 'translations':
      return nameOf(record);
    case 'money':
      return <Amount hundredths={value as number} />;
    case 'moment':
      return moment(value as string);
    case 'relation':
      return (
        <>
          {all.slice(0, MOST_LINKS).map((row, index) => (
            <Fragment key={index}>
              {index > 0 && ', '}
              <Related
                resource={targetOf(field)!}
                iri={typeof row === 'string' ? row : (row as { '@id': string })['@id']}
              />
            </Fragment>
          ))}
          {all.length > MOST_LINKS && ` and ${all.length - MOST_LINKS} more`}
        </>
      );
    case 'json':
      return all.every(isRow) ? all.map(nameOf).join(', ') : <code>{JSON.stringify(value)}</code>;
    case 'plain':
      if (/^(state|status)$/.test(field.name)) return <State of={value as string} />;
      return <FieldGuesser source={field.name} record={{ ...record, id: record?.originId }} />;
  }
}

export function GuessedValues({ fields }: { fields: Field[] }): ReactElement {
  return (
    <Fields>
      {fields.map((field) => (
        <Box key={field.name} sx={{ mb: 1.5, fontSize: 14, overflowWrap: 'anywhere' }}>
          <Note>{words(field.name)}</Note>
          <GuessedValue field={field} />
        </Box>
      ))}
    </Fields>
  );
}
