import type { RequestContext } from '../context/context.js';
import { badRequest } from '../errors/api-error.js';
import { valueOf } from '../filters/query-values.js';
import type { OperationModel } from '../model/operation-model.js';
import { named, type ResourceModel } from '../model/resource-model.js';
import { unknownName } from '../model/unknown-name.js';
import type { FilterDeclaration } from './declarations.js';
import type { ListedParameter, ParameterModel } from './parameter-model.js';

/** Each set of properties has a plan of its own, whose key should stay small. */
const MAX_PROPERTIES = 200;

/** Is always sent, so as the only property it leaves nothing else. */
export const IDENTITY = '@id';

const listOf = (key: string, description: string, items: object): ListedParameter[] => [
  { name: `${key}[]`, description, schema: { type: 'array', items: { type: 'string', ...items } }, searches: true },
];

/** `?groups[]=detail` sends more fields. */
export function groupFilter(declaration: FilterDeclaration, operation: OperationModel): ParameterModel {
  const { whitelist, overrideDefaultGroups } = declaration;
  const key = declaration.parameterName ?? 'groups';
  if (!whitelist?.length) throw new Error('a filter of the type "group" needs a whitelist of the groups on offer.');
  const held = groupsAround(operation.model);
  for (const group of whitelist) {
    if (!held.has(group)) throw new Error(`${unknownName('group', group, held)} No field is in it.`);
    if (operation.groupGuards.has(group)) throw new Error(`"${group}" has a condition, which a whitelist would lift.`);
  }
  const offers = whitelist.map((group) => {
    const names = operation.model.fieldsIn([group], operation.section).map(({ name }) => `\`${name}\``);
    return `\`${group}\`${names.length > 0 ? ` (${names.join(', ')})` : ''}`;
  });
  const manner = overrideDefaultGroups ? 'in place of' : 'besides';
  return {
    key,
    in: 'query',
    listed: listOf(key, `Groups of fields to send ${manner} the usual ones: ${offers.join('; ')}.`, {
      enum: whitelist,
    }),
    read({ query }) {
      const asked = valueOf(query, key);
      const allowed = Array.isArray(asked) ? whitelist.filter((group) => asked.includes(group)) : [];
      return allowed.length > 0 ? allowed : undefined;
    },
    provider(groups: string[], context: RequestContext) {
      const kept = overrideDefaultGroups ? [] : (context.shape?.groups ?? operation.groups);
      context.shape = { ...context.shape, groups: [...new Set([...kept, ...groups])] };
    },
  };
}

/** The groups of a resource's fields, and of all that it may embed. */
function groupsAround(model: ResourceModel): Set<string> {
  const groups = new Set<string>();
  const reached = new Set([model]);
  for (const { fields } of reached) {
    for (const field of fields) {
      for (const group of field.groups) groups.add(group);
      if (field.relation) reached.add(field.relation.target);
    }
  }
  return groups;
}

/** `?properties[]=title&properties[author][]=name` sends only these of the fields that the groups show. */
export function propertyFilter(declaration: FilterDeclaration, operation: OperationModel): ParameterModel {
  const key = declaration.parameterName ?? 'properties';
  const whitelist = declaration.whitelist?.map((path) => nameInApi(path, operation));
  const description = `Sends only these fields, required or not. Those of an embedded object go in \`${key}[relation][]\`.`;
  const ownFields = whitelist && [...new Set(whitelist.map((path) => path.split('.')[0]))];
  return {
    key,
    in: 'query',
    isNested: true,
    listed: listOf(key, description, { ...(ownFields && { enum: ownFields }) }),
    read({ query }) {
      const asked = [...new Set(propertiesIn(query, key))];
      if (asked.length > MAX_PROPERTIES) throw badRequest(`${key}: name at most ${MAX_PROPERTIES} fields.`);
      if (asked.length === 0) return undefined;
      return whitelist ? asked.flatMap((path) => allowedOf(path, whitelist)) : asked;
    },
    provider(asked: string[], context: RequestContext) {
      const kept = declaration.overrideDefaultProperties ? [] : (context.shape?.properties ?? []);
      const paths = [...new Set([IDENTITY, ...kept, ...asked])];
      // Whoever asks for a relation gets all of it.
      const properties = paths.filter((path) => !paths.some((other) => isBelow(path, other))).sort();
      context.shape = { ...context.shape, properties };
    },
  };
}

const isBelow = (path: string, other: string): boolean => path.startsWith(`${other}.`);

function allowedOf(path: string, whitelist: readonly string[]): string[] {
  const isAllowed = whitelist.some((entry) => entry === path || isBelow(path, entry));
  return isAllowed ? [path] : whitelist.filter((entry) => isBelow(entry, path));
}

function nameInApi(path: string, { model, groups, section }: OperationModel): string {
  const properties = path.split('.');
  const fields = properties.map((_, index) => model.fieldAt(properties.slice(0, index + 1).join('.')));
  return fields.map((field) => named(field, groups, section).name).join('.');
}

/** `key[a][b][]=c` gives `a.b.c`. */
export function propertiesIn(query: URLSearchParams, key: string): string[] {
  return [...query].flatMap(([written, value]) => {
    const brackets = written.startsWith(key) ? /^((?:\[[^[\]]+\])*)\[\d*\]$/.exec(written.slice(key.length)) : null;
    if (!brackets || value === '') return [];
    return brackets[1].replaceAll('[', '').replaceAll(']', '.') + value;
  });
}
