import type { ApiConfig } from '../config/api-config.js';
import type { GlobalConfig, OperationConfig, OperationDefaults } from '../config/config-types.js';
import { merge } from '../config/merge.js';
import { type OperationKind, operationKinds } from '../declare/controllers.js';
import type { OperationOptions } from '../declare/operation.js';
import { type Class, type RowSql, type Section, sections } from '../declare/types.js';
import type { QuerySettings, QuerySources } from '../parameters/query-model.js';
import { FilterNames } from '../parameters/resolve-names.js';
import { type Pagination, paginationOf } from '../read/pagination.js';
import type { LifecycleHook } from '../state/lifecycle.js';
import type { Link } from '../state/links.js';
import type { Consumer } from '../state/queue.js';
import type { Processor, Provider } from '../state/state.js';
import type { OperationDraft, ResourceDraft } from './drafts.js';
import { usualGroups } from './conventions.js';

/** An operation with its defaults filled in, and with code in place of names. */
export interface OperationDefinition extends Omit<OperationOptions, 'output' | keyof QuerySettings> {
  name: string;
  kind: OperationKind;
  section: Section;
  /** Below the section's prefix. */
  path: string;
  resource: Class;
  /** The name under which configuration finds it. */
  owner: string;
  access: 'public' | 'signed-in';
  status: number;
  groups: readonly string[];
  writeGroups: readonly string[];
  querySources: QuerySources;
  /** `pagination`, with every setting. */
  paging: Pagination;
  extensions: readonly RowSql[];
  hooks: readonly LifecycleHook[];
  links: Readonly<Record<string, Link>>;
  provider?: Provider;
  processor?: Processor;
  queue?: Consumer;
  /** Absent if configuration has made the operation. */
  readonly controller?: object;
  readonly handler?: string;
}

export interface Surroundings {
  readonly config: ApiConfig;
  readonly global: GlobalConfig;
  readonly classOf: (resource: Class | string) => Class;
}

/** These add up over the levels of defaults. Of any other setting the nearest level wins. */
const ADDING_UP = [
  'extensions',
  'filters',
  'hooks',
  'parameters',
  'queryParameters',
  'headerParameters',
  'cacheHeaders',
  'conditionalGroups',
  'extraProperties',
];
const STATUS: Partial<Record<OperationKind, number>> = { post: 201, delete: 204 };

function placeOf({ path, method, kind }: OperationDraft): Pick<OperationDefinition, 'section' | 'path' | 'kind'> {
  const [, section, rest] = /^(?:\/api\/v2)?\/(shop|admin)(\/.+)$/.exec(path) ?? [];
  if (!section) throw new Error(`the path "${path}" must start with /shop/ or /admin/.`);
  const reading = kind === 'list' || kind === 'get' ? kind : rest.endsWith('}') ? 'get' : 'list';
  const byMethod = method === 'GET' ? reading : (method?.toLowerCase() as OperationKind | undefined);
  return { section: section as Section, path: rest, kind: byMethod ?? kind! };
}

function scoped(
  defaults: OperationDefaults | null | undefined,
  section: Section,
  kind: OperationKind,
): OperationConfig {
  const scopes: readonly string[] = [...sections, ...operationKinds];
  const general = Object.fromEntries(Object.entries(defaults ?? {}).filter(([key]) => !scopes.includes(key)));
  return merge(merge(general, defaults?.[section] ?? {}), defaults?.[kind] ?? {}) as OperationConfig;
}

/** A setting that ends up null counts as absent, so `security: ~` lifts a rule that a wider level has set. */
function cascade(levels: readonly OperationConfig[]): OperationDraft {
  const settings = new Map<string, unknown>();
  for (const [key, value] of levels.flatMap((level) => Object.entries(level) as [string, unknown][])) {
    if (value === null) settings.delete(key);
    else if (value !== undefined) settings.set(key, ADDING_UP.includes(key) ? merge(settings.get(key), value) : value);
  }
  return Object.fromEntries(settings) as unknown as OperationDraft;
}

export function defineOperation(name: string, owner: ResourceDraft, around: Surroundings): OperationDefinition {
  const { config, global, classOf } = around;
  const draft = owner.operations[name];
  const place = placeOf(draft);
  const { section, kind } = place;
  const levels = [scoped(global.defaults, section, kind), scoped(owner.defaults, section, kind), draft];
  const { output, provider, processor, queue, handler, ...settings } = cascade(levels);
  const reads = kind === 'list' || kind === 'get';
  const queues = queue !== undefined && !reads;
  // What configuration opens to the shop for writing is not open to everyone unless it says so.
  const isPublic = section === 'shop' && (reads || draft.controller !== undefined);
  const links = Object.entries(settings.links ?? {}).map(([variable, link]): [string, Link] => [
    variable,
    { ...link, resource: link.resource === undefined ? undefined : classOf(link.resource) },
  ]);
  const resource = output === undefined ? owner.class : classOf(output);
  return {
    access: isPublic ? 'public' : 'signed-in',
    status: queues ? 202 : (STATUS[kind] ?? 200),
    ...usualGroups(resource, section, kind, !handler),
    ...settings,
    ...place,
    name,
    resource,
    owner: owner.class.name,
    handler: handler ?? undefined,
    querySources: {
      own: settings,
      // What a resource declares names its own fields, which another view of it need not have.
      shared: resource === owner.class ? owner : {},
      names: new FilterNames(config, global.filters ?? undefined),
    },
    paging: paginationOf(levels.map(({ pagination }) => pagination)),
    extensions: settings.extensions?.map((extension) => config.resolve('extension', extension)) ?? [],
    hooks: settings.hooks?.map((hook) => config.resolve('hook', hook)) ?? [],
    links: Object.fromEntries(links),
    provider: provider === undefined ? undefined : config.resolve('provider', provider),
    processor: processor === undefined ? undefined : config.resolve('processor', processor),
    queue: queues ? config.resolve('consumer', queue) : undefined,
  };
}
