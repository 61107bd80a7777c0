import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import { DataTable, List, type ListProps, TextInput, useResourceDefinition } from 'react-admin';
import { may } from '../api/permissions.js';
import { words } from '../values/names.js';
import { GuessedValue } from './guessed-value.js';
import { kindOf, useSchema } from './schema.js';

const MOST_COLUMNS = 7;
const COLUMNS_ON_A_PHONE = 3;

/** For a column that a phone has no room for. */
export const WIDE_ONLY = { display: { xs: 'none', md: 'table-cell' } };

/** A list whose children are its columns. */
export function Listing({ children, ...props }: Omit<ListProps, 'children'> & { children: ReactNode }): ReactElement {
  const { name, hasEdit, hasShow } = useResourceDefinition();
  const rowClick = hasEdit && may('write', name) ? 'edit' : hasShow ? 'show' : false;
  return (
    <List title={words(name)} perPage={25} exporter={false} empty={false} {...props}>
      <DataTable
        bulkActionButtons={false}
        rowClick={rowClick}
        size="medium"
        sx={{ 'td, th': { px: { xs: 1, sm: 2 }, py: 1.25 } }}
      >
        {children}
      </DataTable>
    </List>
  );
}

/** The first fields that fit in a cell, with the sorting and the filters that the collection advertises. */
export function GuessedList(): ReactElement {
  const schema = useSchema();
  const [variables, setVariables] = useState<string[]>([]);
  useEffect(() => {
    void schema.getParameters?.().then((parameters) => setVariables(parameters.map(({ variable }) => variable)));
  }, [schema]);

  const columns = (schema.readableFields ?? []).filter((field) => {
    const kind = kindOf(field);
    const isShort = kind === 'relation' ? field.maxCardinality === 1 : kind !== 'json';
    return isShort && !field.deprecated && !/^(id|description|updatedAt|currencyCode)$/.test(field.name);
  });
  const filters = variables
    .filter((variable) => /^[\w.]+$/.test(variable))
    .map((variable) => <TextInput key={variable} source={variable} label={words(variable)} />);

  return (
    <Listing filters={filters.length > 0 ? filters : undefined}>
      {columns.slice(0, MOST_COLUMNS).map((field, index) => (
        <DataTable.Col
          key={field.name}
          source={field.name}
          label={field.name === 'translations' ? 'Name' : words(field.name)}
          sx={index < COLUMNS_ON_A_PHONE ? undefined : WIDE_ONLY}
          disableSort={!variables.includes(`order[${field.name}]`)}
        >
          <GuessedValue field={field} />
        </DataTable.Col>
      ))}
    </Listing>
  );
}
