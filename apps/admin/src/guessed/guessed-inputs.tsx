import { InputGuesser } from '@api-platform/admin';
import type { Field } from '@api-platform/api-doc-parser';
import { Fragment, type ReactElement, type ReactNode } from 'react';
import { PasswordInput, TextInput, useRecordContext } from 'react-admin';
import { may } from '../api/permissions.js';
import { Fields } from '../shell/panel.js';
import { JsonInput } from '../values/json-input.js';
import { MomentInput } from '../values/moment.js';
import { MoneyInput } from '../values/money.js';
import { words } from '../values/names.js';
import { RelationInput } from '../values/relation-input.js';
import { TranslationsInput } from '../values/translations-input.js';
import { kindOf, targetOf, useSchema } from './schema.js';

function GuessedInput({ field }: { field: Field }): ReactNode {
  const record = useRecordContext<{ id: string; currencyCode?: string }>();
  const isStored = record?.id !== undefined;
  const input = { source: field.name, label: words(field.name) };
  if (field.name === 'code' && isStored) return <TextInput {...input} readOnly />;
  if (/password$/i.test(field.name)) return <PasswordInput {...input} autoComplete="new-password" />;

  switch (kindOf(field)) {
    case 'translations':
      return <TranslationsInput />;
    case 'relation': {
      const reference = targetOf(field)!;
      const many = field.maxCardinality !== 1;
      return (
        may('read', reference) && (
          <RelationInput source={field.name} reference={reference} many={many} isRequired={!many && !!field.required} />
        )
      );
    }
    case 'money':
      return <MoneyInput {...input} currency={record?.currencyCode} />;
    case 'moment':
      return <MomentInput {...input} />;
    case 'json':
      return <JsonInput {...input} />;
    case 'plain':
      // The server knows which blanks it fills with a default.
      return <InputGuesser {...input} validate={[]} />;
  }
}

/**
 * An input for every writable field, a shop's own included. Those in `made` come first and in that order: `true` keeps
 * the guessed input, null leaves the field out, and anything else replaces its input.
 */
export function GuessedInputs({ made = {} }: { made?: Record<string, ReactNode> }): ReactElement {
  const order = Object.keys(made);
  const isSwitch = ({ range }: Field): boolean => !!range?.endsWith('#boolean');
  const rank = (field: Field): number =>
    field.name in made ? order.indexOf(field.name) : order.length + Number(isSwitch(field));
  const fields = (useSchema().writableFields ?? [])
    .filter(({ deprecated }) => !deprecated)
    .toSorted((a, b) => rank(a) - rank(b));
  return (
    <Fields>
      {fields.map((field) => (
        <Fragment key={field.name}>
          {field.name in made && made[field.name] !== true ? made[field.name] : <GuessedInput field={field} />}
        </Fragment>
      ))}
    </Fields>
  );
}
