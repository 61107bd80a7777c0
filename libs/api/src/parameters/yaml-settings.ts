import {
  anyMap,
  either,
  flag,
  integer,
  mapOf,
  type NameOf,
  oneOf,
  orNull,
  settingsOf,
  type SettingTable,
  text,
} from '../config/schema/value-schemas.js';
import { listOf } from '../declare/json-schemas.js';
import type { JsonSchema } from '../declare/types.js';
import { builtInFilters, type FilterOptions } from '../filters/built-in-filters.js';
import { dateNulls } from '../filters/comparison-filters.js';
import { orderNulls } from '../filters/order-filters.js';
import { searchStrategies } from '../filters/search-filter.js';
import type { PaginationOptions } from '../read/pagination.js';
import type { FilterDeclaration, ParameterOptions } from './declarations.js';
import type { QuerySettings } from './query-model.js';

const direction = oneOf(['ASC', 'DESC']);

/** A shop may define more, so these are only suggestions. */
const typeName = (...further: string[]): JsonSchema => ({
  ...text,
  examples: [...Object.keys(builtInFilters), ...further],
});

const filterOptions: SettingTable<FilterOptions> = {
  strategy: [oneOf(searchStrategies), 'For `search`. Defaults to `exact`.'],
  caseSensitive: [flag, 'For `search` and `partialSearch`.'],
  nulls: [oneOf([...dateNulls, ...orderNulls]), 'For `date` and `order`: what becomes of rows without a value.'],
  direction: [direction, 'For `order`: what an empty value stands for.'],
};

const fieldFilter: SettingTable<Omit<FilterDeclaration, 'properties'>> = {
  type: [typeName('property', 'group'), 'What kind of filter it is.'],
  ...filterOptions,
  parameterName: [text, 'In place of `order`, `exists`, `properties` or `groups`.'],
  allowHidden: [flag, 'Lets it read fields that are in none of the groups sent.'],
  whitelist: [listOf(text), 'For `group` and `property`: what a client may ask for.'],
  overrideDefaultGroups: [flag, "For `group`: the client's groups replace the operation's."],
  overrideDefaultProperties: [flag, "For `property`: the client's properties replace those of a provider."],
};

const filter: SettingTable<FilterDeclaration> = {
  ...fieldFilter,
  properties: [
    either(listOf(text), mapOf(orNull(either(text, settingsOf(filterOptions))))),
    'Property paths, with their options. Defaults to all fields of a fitting type.',
  ],
};

/** `or` and `freeText` around a type. Each can be used once. */
function filterChoice(depth = 2): JsonSchema {
  if (depth === 0) return typeName();
  const wrapper = settingsOf({
    or: [filterChoice(depth - 1), 'ORed with the other parameters that have it, inside one bracket.'],
    freeText: [filterChoice(depth - 1), 'Applies one value to all `properties`.'],
  });
  return either(typeName(), { ...wrapper, minProperties: 1, maxProperties: 1 });
}

const parameter = (nameOf: NameOf): SettingTable<ParameterOptions> => ({
  description: [text, 'Shown in the documentation.'],
  property: [text, 'The property path that it concerns. Defaults to the key, for a built-in filter.'],
  properties: [listOf(text), 'The property paths for `:property` in the key, or for `freeText`.'],
  filter: [filterChoice(), 'How its value narrows or sorts a list.'],
  filterContext: [anyMap, 'The options of its filter.'],
  allowHidden: [flag, 'Lets its filter read fields that are in none of the groups sent.'],
  schema: [anyMap, 'The JSON Schema that its value must have.'],
  required: [flag, 'It must be given.'],
  allowEmptyValue: [flag, 'False refuses an empty value.'],
  constraints: [listOf(either(nameOf('constraint'), anyMap)), 'Checked in place of `schema` and `required`.'],
  provider: [nameOf('parameterProvider'), 'Converts the value, or changes the request, before data is read.'],
  security: [text, 'An expression that must hold if the client sends it.'],
  openApi: [either(anyMap, { const: false }), 'Merged into its OpenAPI entry. False leaves it out.'],
});

const cursor = settingsOf({ field: [text, 'A unique property.'], direction: [direction, 'Defaults to ASC.'] }, [
  'field',
]);

const pagination: SettingTable<PaginationOptions> = {
  enabled: [flag, 'False sends the whole list.'],
  itemsPerPage: [integer(1), 'Defaults to 30.'],
  maximumItemsPerPage: [integer(1), 'A larger size counts as this.'],
  partial: [flag, 'Counts nothing, so there is no total and no last page.'],
  cursor: [cursor, "Partial pagination whose links lead on from a row's value."],
  clientItemsPerPage: [flag, 'Whether a client may choose the size. Defaults to true.'],
  clientEnabled: [flag, 'Whether a client may turn pagination off or on.'],
  clientPartial: [flag, 'Whether a client may ask for partial pagination.'],
  pageParameter: [text, 'In place of `page`.'],
  itemsPerPageParameter: [text, 'In place of `itemsPerPage`.'],
  enabledParameter: [text, 'In place of `pagination`.'],
  partialParameter: [text, 'In place of `partial`.'],
};

export const paginationSchema = settingsOf(pagination);

/** A later file may change a part of one, so its `type` is not required here. */
export const namedFiltersSchema = mapOf(settingsOf(filter));

export const fieldFiltersSchema = listOf(either(typeName(), settingsOf(fieldFilter, ['type'])));

export function querySettings(nameOf: NameOf): SettingTable<QuerySettings> {
  const parameters = mapOf(orNull(settingsOf(parameter(nameOf))));
  return {
    filters: [
      listOf(either(nameOf('filter'), text, settingsOf(filter, ['type']))),
      'Names of filters, or their declarations.',
    ],
    queryParameters: [parameters, 'By key. `:property` in a key makes one for each property.'],
    headerParameters: [parameters, 'By the name of the header.'],
  };
}
