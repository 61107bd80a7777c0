import { UserError } from '#lib/settings';
import { iriPerSection } from '../declare/resource.js';
import { withCrud } from '../model/crud-operations.js';
import type { Drafts, ResourceDraft } from '../model/drafts.js';
import { unknownName } from '../model/unknown-name.js';
import type { Layer } from './api-config.js';
import type { ResourceConfig } from './config-types.js';
import { isTree, merge, plainKey, type Tree } from './merge.js';
import type { ConfigPath } from './origins.js';
import { globalSettings } from './schema/setting-tables.js';

/** Any of these makes a field that the class does not have. */
const SOURCES = ['get', 'sql', 'via', 'join', 'type', 'to'];

export const isResourceKey = (key: string): boolean => /^[A-Z]/.test(key);

/** Gives the drafts with one layer merged over them, and refuses names that lead nowhere. */
export function applyLayer(drafts: Drafts, layer: Layer): Drafts {
  const result = { resources: { ...drafts.resources }, global: drafts.global };
  for (const [written, config] of Object.entries(layer.data)) {
    const name = plainKey(written);
    const refuse: Refuse = (path, message, value) => {
      throw new UserError(`${layer.originOf([name, ...path], value)}: ${message}`);
    };
    if (!isResourceKey(name)) {
      const globals = Object.keys(globalSettings());
      if (!globals.includes(name)) {
        refuse([], unknownName('resource or setting', name, [...globals, ...Object.keys(drafts.resources)]));
      }
      result.global = merge(result.global, { [written]: config }) as Drafts['global'];
      continue;
    }
    if (!Object.hasOwn(result.resources, name))
      refuse([], unknownName('resource', name, Object.keys(drafts.resources)));
    const inherited = result.resources[name];
    result.resources[name] = overResource(
      name === written ? inherited : { ...inherited, operations: {} },
      config,
      refuse,
    );
  }
  return result;
}

type Refuse = (path: ConfigPath, message: string, value?: unknown) => never;

function overResource(inherited: ResourceDraft, config: unknown, refuse: Refuse): ResourceDraft {
  if (config == null) return inherited;
  if (!isTree(config)) return refuse([], 'a resource takes a map of settings.');
  const iri = iriPerSection((config as ResourceConfig).iri);
  const settings = Object.entries({ ...config, iri }).filter(([key, value]) => value != null || key !== plainKey(key));
  for (const [key, value] of settings) {
    const had = (inherited as unknown as Tree)[key];
    if (typeof value !== 'object' && (isTree(had) || Array.isArray(had))) {
      refuse([key], `"${key}" is a ${isTree(had) ? 'map' : 'list'}, so it cannot be set to a single value.`);
    }
  }
  const { crud, ...override } = Object.fromEntries(settings) as ResourceConfig;
  const base = withCrud(inherited, { ...override, crud });
  const merged = { fields: {}, operations: {}, ...(merge(base, override) as object) } as ResourceDraft;

  for (const [name, operation] of Object.entries(merged.operations)) {
    if (!operation?.path || !(operation.kind ?? operation.method)) {
      const known = Object.keys(base.operations);
      const isNew = !known.includes(name) && !operation?.path && !operation?.method;
      refuse(
        ['operations', name],
        isNew ? unknownName('operation', name, known) : `"${name}" needs a "method" and a "path".`,
      );
    }
  }
  for (const [property, field] of Object.entries(merged.fields)) {
    if (!isTree(field)) refuse(['fields', property], `"${property}" takes a map. To hide it, write "ignore: true".`);
    if (!Object.hasOwn(base.fields, property) && !SOURCES.some((key) => key in field)) {
      refuse(['fields', property], unknownName('field', property, Object.keys(base.fields)));
    }
    const { removeGroups, ...rest } = field as typeof field & { removeGroups?: string[] };
    const groups = rest.groups ?? [];
    const stray = removeGroups?.find((group) => !groups.includes(group));
    if (stray) refuse(['fields', property, 'removeGroups'], unknownName('group', stray, groups), stray);
    merged.fields[property] = { ...rest, groups: groups.filter((group) => !removeGroups?.includes(group)) };
  }
  return merged;
}
