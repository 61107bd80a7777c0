import type { ReactElement } from 'react';
import { AutocompleteArrayInput, AutocompleteInput, ReferenceArrayInput, ReferenceInput, required } from 'react-admin';
import { LARGEST_PAGE } from '../api/use-read.js';
import { nameOf, words } from './names.js';

/** The filter that finds rows in collections too large to hold. The others are searched in the browser. */
const SEARCHED_BY: Partial<Record<string, string>> = {
  products: 'translations.name',
  'product-variants': 'code',
  customers: 'email',
};

interface Props {
  source: string;
  reference: string;
  many?: boolean;
  isRequired?: boolean;
}

export function RelationInput({ source, reference, many, isRequired }: Props): ReactElement {
  const filter = SEARCHED_BY[reference];
  const choices = { source, reference, perPage: filter ? 25 : LARGEST_PAGE };
  const input = {
    label: words(source),
    optionText: nameOf,
    validate: isRequired ? required() : undefined,
    filterToQuery: (text: string) => (filter ? { [filter]: text } : {}),
    matchSuggestion: filter
      ? undefined
      : (text: string, row: object) => nameOf(row).toLowerCase().includes(text.toLowerCase()),
  };
  return many ? (
    <ReferenceArrayInput {...choices}>
      <AutocompleteArrayInput {...input} />
    </ReferenceArrayInput>
  ) : (
    <ReferenceInput {...choices}>
      <AutocompleteInput {...input} />
    </ReferenceInput>
  );
}
