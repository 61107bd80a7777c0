import { operationKinds } from '../../declare/controllers.js';
import { type JsonSchema, sections } from '../../declare/types.js';
import type { Drafts, ResourceDraft } from '../../model/drafts.js';
import type { ApiConfig } from '../api-config.js';
import { fieldSettings, globalSettings, operationSettings, resourceSettings, routeSettings } from './setting-tables.js';
import { anything, either, type NameOf, oneOf, orNull, ref, settingsOf, text } from './value-schemas.js';

function definitionsOf(nameOf: NameOf): Record<string, JsonSchema> {
  const inheritable = operationSettings(nameOf);
  const scopes = [...sections, ...operationKinds].map((scope) => [scope, [ref('scope'), `For ${scope} operations.`]]);
  return {
    resource: settingsOf(resourceSettings(nameOf)),
    field: settingsOf(fieldSettings(nameOf)),
    operation: settingsOf({ ...routeSettings, ...inheritable }),
    defaults: settingsOf({ ...inheritable, ...(Object.fromEntries(scopes) as object) }),
    scope: settingsOf(inheritable),
  };
}

/** The form of a file. Its names are checked once all layers are merged, since an earlier one may add to them. */
export function fileSchema(): JsonSchema {
  return {
    ...settingsOf(globalSettings()),
    patternProperties: { '^[A-Z]': orNull(ref('resource')) },
    additionalProperties: true,
    definitions: definitionsOf(() => text),
  };
}

const withUnset = (entries: [string, JsonSchema][]): Record<string, JsonSchema> =>
  Object.fromEntries(entries.flatMap(([key, schema]) => [key, `${key} (unset)`].map((each) => [each, schema])));

function resourceSchema({ fields, operations, description }: ResourceDraft): JsonSchema {
  const routes = Object.entries(operations).map(([name, { kind, method, path }]): [string, JsonSchema] => [
    name,
    { description: `${method ?? kind} ${path}` },
  ]);
  const properties = {
    fields: { properties: withUnset(Object.keys(fields).map((name) => [name, anything])) },
    operations: { properties: withUnset(routes) },
  };
  return { description, allOf: [orNull(ref('resource')), { properties }] };
}

/** The same form with the names that this shop has, for an editor to complete and to check. */
export function editorSchema({ resources }: Drafts, config: ApiConfig): JsonSchema {
  const drafts = Object.values(resources);
  const groups = drafts.flatMap(({ fields }) => Object.values(fields).flatMap((field) => field.groups ?? []));
  const names: Record<string, JsonSchema> = {};
  const nameOf: NameOf = (kind) => {
    const known = kind === 'group' ? groups : kind === 'resource' ? Object.keys(resources) : config.namesOf(kind);
    const listed = known.length > 0 ? oneOf([...new Set(known)].sort()) : { not: anything };
    // A file may make up a group, but no other name.
    names[`${kind}Name`] = kind === 'group' ? either(listed, text) : listed;
    return ref(`${kind}Name`);
  };
  const definitions = definitionsOf(nameOf);
  const root = settingsOf(globalSettings());
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: "A shop's changes to the Cartwright API",
    ...root,
    type: ['object', 'null'],
    properties: {
      ...(root.properties as object),
      ...withUnset(drafts.map((draft) => [draft.class.name, ref(draft.class.name)])),
    },
    definitions: {
      ...definitions,
      ...names,
      ...Object.fromEntries(drafts.map((draft) => [draft.class.name, resourceSchema(draft)])),
    },
  };
}
