import { cacheHeadersSchema, deprecationSchema, mercureSchema } from '../../caching/yaml-settings.js';
import { httpMethods, operationKinds } from '../../declare/controllers.js';
import { listOf } from '../../declare/json-schemas.js';
import type { OperationOptions } from '../../declare/operation.js';
import type { ResourceOptions } from '../../declare/resource.js';
import { sections } from '../../declare/types.js';
import type { DocsConfig } from '../../docs/docs-config.js';
import type { Parameter } from '../../filters/filter.js';
import {
  fieldFiltersSchema,
  namedFiltersSchema,
  paginationSchema,
  querySettings,
} from '../../parameters/yaml-settings.js';
import type { Link } from '../../state/links.js';
import type { FieldConfig, GlobalConfig, OperationConfig, ResourceConfig } from '../config-types.js';
import {
  anyMap,
  CODE_ONLY,
  either,
  flag,
  integer,
  mapOf,
  type NameOf,
  oneOf,
  perSection,
  ref,
  settingsOf,
  type SettingTable,
  text,
} from './value-schemas.js';

// A new option needs one line here: its schema and description, or CODE_ONLY. The compiler asks for it.

const sortOrder = mapOf(oneOf(['ASC', 'DESC']));

const parameterSettings = (): SettingTable<Parameter> => ({
  name: [text, 'Its key in the query string.'],
  property: [text, 'The property path that it concerns.'],
  description: [text, 'Shown in the documentation.'],
  required: [flag, 'It must be given.'],
  schema: [anyMap, 'The JSON Schema of its value.'],
  check: CODE_ONLY,
});

const linkSettings = (nameOf: NameOf): SettingTable<Link> => ({
  resource: [nameOf('resource'), 'The parent that the variable identifies.'],
  identifier: [text, "The parent's property that the variable holds."],
  relation: [text, "The parent's relation that leads to the rows."],
  where: CODE_ONLY,
  load: [flag, 'Loads the parent first. An unknown one is a 404.'],
  security: [text, 'An expression about the parent.'],
});

/** What an operation can also inherit from `defaults`. */
export const operationSettings = (nameOf: NameOf): SettingTable<OperationOptions> => ({
  name: CODE_ONLY,
  resource: CODE_ONLY,
  summary: [text, 'One line for the documentation.'],
  description: [text, 'More for the documentation.'],
  tags: [listOf(text), 'Its headings in the documentation.'],
  deprecated: [text, 'Why it should no longer be used.'],
  deprecation: [deprecationSchema, 'Sent as the header Deprecation.'],
  sunset: [text, 'The date from which it may be gone, such as 2030-01-31.'],
  cacheHeaders: [cacheHeadersSchema, 'How long, and by whom, its answers may be kept.'],
  mercure: [mercureSchema(nameOf), "Announces the hub, and publishes each change of what an item's GET shows."],
  push: [listOf(text), 'Relations whose IRIs are announced for preloading.'],
  example: [anyMap, 'A request body to show in the documentation.'],
  access: [oneOf(['public', 'signed-in']), 'Who may call it.'],
  security: [text, 'An expression that must hold besides `access`.'],
  status: [integer(200, 399), 'The status of a success.'],
  groups: [listOf(nameOf('group')), 'The groups that are sent.'],
  conditionalGroups: [mapOf(text), 'More groups that are sent, each where its expression holds.'],
  writeGroups: [listOf(nameOf('group')), 'The groups that are accepted.'],
  validationGroups: [listOf(nameOf('group')), 'The groups of constraints that run. Defaults to `writeGroups`.'],
  uriVariables: [mapOf(text), 'The property path behind each variable of the path.'],
  links: [mapOf(settingsOf(linkSettings(nameOf))), 'The parent behind a variable of the path.'],
  where: CODE_ONLY,
  extensions: [listOf(nameOf('extension')), 'Conditions that narrow its rows.'],
  ...querySettings(nameOf),
  strictParameters: [flag, 'A key in the query string that nothing declares is a 400.'],
  provider: [nameOf('provider'), 'Reads in place of, or around, the built-in read.'],
  processor: [nameOf('processor'), 'Writes in place of, or around, the built-in write.'],
  queue: [nameOf('consumer'), 'Answers a valid write with 202, and leaves it to this consumer.'],
  hooks: [listOf(nameOf('hook')), 'Run before and after the stages of a request.'],
  output: [nameOf('resource'), 'A resource backed by this one, sent in its place.'],
  iriOnly: [flag, 'A list holds IRIs.'],
  formats: [listOf(nameOf('format')), 'The formats that it sends and takes, the default first.'],
  jsonStream: [flag, 'Sends JSON as it is produced.'],
  extraProperties: [anyMap, "Anything, for a shop's own code to read."],
  parameters: [listOf(settingsOf(parameterSettings(), ['name'])), 'Query parameters, for the documentation.'],
  order: [sortOrder, 'The order of a list until the client sorts.'],
  pagination: [either(flag, paginationSchema), 'How a list is cut into pages. False sends it whole.'],
  skipNull: [flag, 'Leaves out keys whose value is null.'],
  sendsArray: CODE_ONLY,
  extras: [mapOf(anyMap), "The JSON Schema of each extra key that a provider's page has."],
  returns: CODE_ONLY,
  uploads: CODE_ONLY,
  ignoresToken: CODE_ONLY,
  verifiesSnapshot: CODE_ONLY,
});

export const routeSettings: SettingTable<Omit<OperationConfig, keyof OperationOptions> & { uriTemplate: string }> = {
  method: [oneOf(httpMethods), 'A new operation needs this or `kind`.'],
  kind: [oneOf(operationKinds), 'Tells a list from an item where the path does not.'],
  path: [text, 'Below `/api/v2`, as in `/shop/robots/{id}`.'],
  uriTemplate: [text, 'Another name for `path`.'],
};

export const fieldSettings = (nameOf: NameOf): SettingTable<FieldConfig> => ({
  name: [text, 'Its name in the API.'],
  names: [mapOf(text), 'Its name within a section or a group.'],
  groups: [listOf(nameOf('group')), "The groups that it is in. `'*'` sends it wherever its resource is sent."],
  removeGroups: [listOf(nameOf('group')), 'Inherited groups that it leaves.'],
  description: [text, 'Shown in the documentation.'],
  sections: [listOf(oneOf(sections)), 'The sections that have it. Defaults to both.'],
  ignore: [flag, 'It is neither sent nor accepted.'],
  readable: [flag, 'False keeps it out of responses.'],
  writable: [flag, 'False ignores it in requests.'],
  security: [text, 'An expression. Where it fails, the key is left out, and ignored in a body.'],
  iri: [text, 'Its term in a vocabulary such as schema.org.'],
  genId: [flag, 'Whether the object that it embeds has an `@id`.'],
  deprecated: [text, 'Why it should no longer be used.'],
  type: [oneOf(['string', 'integer', 'number', 'boolean', 'datetime', 'json', 'any']), 'Where no column gives it.'],
  nullable: [flag, 'It may be null.'],
  optional: [flag, 'The key is left out when there is no value.'],
  schema: [anyMap, 'Merged into its JSON Schema.'],
  parameters: CODE_ONLY,
  filters: [fieldFiltersSchema, 'Filters on it, for each list that shows it.'],
  sql: CODE_ONLY,
  via: [text, 'Makes a new field of the value or relation at this property path.'],
  needs: CODE_ONLY,
  get: CODE_ONLY,
  set: CODE_ONLY,
  to: CODE_ONLY,
  many: CODE_ONLY,
  join: CODE_ONLY,
  inverse: CODE_ONLY,
  order: [sortOrder, "The order of a relation's rows."],
  only: CODE_ONLY,
  keyBy: [text, 'Sends a to-many relation as an object keyed by this property.'],
  matchBy: [text, 'A written row without `@id` updates the one with the same value of this property.'],
  embed: [flag, 'Always or never embeds a relation.'],
  required: CODE_ONLY,
  identifies: CODE_ONLY,
  reportAs: [text, 'The path that its violations are reported under.'],
  initial: CODE_ONLY,
  rank: CODE_ONLY,
});

export const resourceSettings = (nameOf: NameOf): SettingTable<ResourceConfig & ResourceOptions> => ({
  fields: [mapOf(ref('field')), 'By property name.'],
  operations: [mapOf(ref('operation')), 'By operation name.'],
  defaults: [ref('defaults'), 'Settings for all its operations, or for a section or kind of them.'],
  shortName: [text, 'Its `@type`.'],
  description: [text, 'Shown in the documentation.'],
  types: [listOf(text), 'Its classes in a vocabulary such as schema.org.'],
  equivalentClass: [text, 'The class that its `@type` stands for. Only the context says so.'],
  iri: [either(text, perSection(text)), "Its IRI below the section's prefix, as in `/robots/{id}`."],
  visibility: CODE_ONLY,
  crud: [perSection(either(flag, listOf(oneOf(operationKinds)))), 'Gives it plain operations in a section.'],
  path: [text, 'For `crud`: the path of its list.'],
  identifier: [text, "For `crud`: the property in an item's path."],
  ...querySettings(nameOf),
  normalizers: [listOf(nameOf('normalizer')), 'Change its document after the fields are written.'],
  backedBy: CODE_ONLY,
});

const docsSettings: SettingTable<DocsConfig> = {
  title: [text, 'The name of the API.'],
  description: [text, 'Its introduction, in Markdown.'],
  version: [text, 'The version of the document.'],
  termsOfService: [text, 'The URL of the terms.'],
  license: [
    settingsOf({ name: [text, 'Its name.'], url: [text, 'Where it is.'], identifier: [text, 'Its SPDX name.'] }, [
      'name',
    ]),
    'The licence of the API.',
  ],
  contact: [settingsOf({ name: [text, 'Who.'], url: [text, 'A page.'], email: [text, 'An address.'] }), 'Whom to ask.'],
  tags: [
    listOf(settingsOf({ name: [text, 'The heading.'], description: [text, 'What is below it.'] }, ['name'])),
    'These come first, in this order.',
  ],
};

export const globalSettings = (): SettingTable<GlobalConfig> => ({
  defaults: [ref('defaults'), 'Settings for every operation, or for a section or kind of them.'],
  docs: [settingsOf(docsSettings), 'What the documentation says about the API as a whole.'],
  filters: [namedFiltersSchema, 'Filters by name, for operations and resources to take up.'],
});
