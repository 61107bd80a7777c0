import { Controller, UseInterceptors } from '@nestjs/common';
import { INTERCEPTORS_METADATA } from '@nestjs/common/internal';
import type { CacheHeaders, Deprecation, MercureOptions } from '../caching/declarations.js';
import type { Filter, Parameter } from '../filters/filter.js';
import { GroupsInterceptor } from '../http/groups.interceptor.js';
import { RenameInterceptor } from '../http/rename.interceptor.js';
import { SectionInterceptor } from '../http/section.interceptor.js';
import { type ControllerOptions, declareController, declareOperation, type OperationKind } from './controllers.js';
import type { Class, JsonSchema, RowSql, Section, SortOrder } from './types.js';
import type { FilterDeclaration, ParameterMap } from '../parameters/declarations.js';
import type { PaginationOptions } from '../read/pagination.js';
import type { Rule } from '../access/rule.js';
import type { LifecycleHook } from '../state/lifecycle.js';
import type { Link } from '../state/links.js';
import type { Consumer } from '../state/queue.js';
import type { Processor, Provider } from '../state/state.js';

export interface OperationOptions<T = never> {
  /** Defaults to `sylius_api_<section>_<resource>_<get_collection|get|post|put|patch|delete>`. */
  name?: string;
  summary?: string;
  description?: string;
  /** Its headings in the documentation. Defaults to its section and resource. */
  tags?: readonly string[];
  /** Why it should no longer be used, and what to use instead. */
  deprecated?: string;
  /** Sent as `Deprecation`, and as a `Link`. */
  deprecation?: Deprecation;
  /** The ISO 8601 date or time from which it may be gone. Sent as `Sunset`. */
  sunset?: string;
  cacheHeaders?: CacheHeaders;
  /** Announces the hub. On the GET of an item, it also publishes each change of what that GET shows. */
  mercure?: boolean | MercureOptions;
  /** Relations, by their dotted names in the API, whose IRIs are announced for preloading. */
  push?: readonly string[];
  /** A request body to show in the documentation. */
  example?: Readonly<Record<string, unknown>>;
  /** Defaults to the controller's resource. */
  resource?: Class;
  /** Defaults to `public` in the shop and to `signed-in` for administrators. */
  access?: 'public' | 'signed-in';
  /** Must hold besides `access`. A rule about the row is tested once that is loaded. */
  security?: Rule<T> | null;
  /** With 202 or 204 there is no body; 301 adds the item's IRI as `Location`. */
  status?: number;
  /** The groups that are sent. Defaults to the resource's `index` for a list and to its `show` otherwise. */
  groups?: readonly string[];
  /** More groups that are sent, each for the callers and rows that pass its rule. */
  conditionalGroups?: Readonly<Record<string, Rule<T>>>;
  /** The groups that are accepted. Defaults to the resource's `create` for a POST and to its `update` for a PUT. */
  writeGroups?: readonly string[];
  /** The constraints with `groups` that run. Defaults to `writeGroups`. */
  validationGroups?: readonly string[];
  /** The property path behind each variable of the path that is not named after its property. */
  uriVariables?: Readonly<Record<string, string>>;
  /** For variables of the path that name a parent through its own relation, or one that is to be loaded. */
  links?: Readonly<Record<string, Link<Class | string>>>;
  /** Narrows this operation's rows, on top of the resource's visibility. */
  where?: RowSql;
  /** More conditions like `where`. They add up, so each plugin can bring its own. */
  extensions?: readonly (RowSql | string)[];
  filters?: readonly (Filter | FilterDeclaration | string)[];
  /** By key. Their values are checked, and then stand in `context.parameters`. */
  queryParameters?: ParameterMap;
  headerParameters?: ParameterMap;
  /** A key in the query string that nothing declares is a 400. */
  strictParameters?: boolean;
  provider?: Provider | string;
  processor?: Processor<T> | string;
  /** Validates a write, answers 202, and leaves the rest to this consumer. */
  queue?: Consumer | string;
  hooks?: readonly (LifecycleHook<T> | string)[];
  /** A resource that is backed by this one, to send in its place. */
  output?: Class | string;
  /** A list holds IRIs. */
  iriOnly?: boolean;
  /** The names of the formats that it sends and takes, the default first. Defaults to all. */
  formats?: readonly string[];
  /** Sends JSON as it is produced, without a length. */
  jsonStream?: boolean;
  /** Whatever a shop's own code wants to know about the operation. */
  extraProperties?: Readonly<Record<string, unknown>>;
  /** Query parameters that are read by a handler or a field, for the documentation. */
  parameters?: readonly Parameter[];
  order?: SortOrder;
  /** False sends the whole list. */
  pagination?: boolean | PaginationOptions;
  skipNull?: boolean;
  /** Sends the handler's entities as a bare array of items, not as a collection. */
  sendsArray?: boolean;
  /** Describes the `extras` of a list's `Page`. In plain JSON such a list is an object, with the rows in `items`. */
  extras?: Readonly<Record<string, JsonSchema>>;
  /** Sends the handler's result as plain JSON, which this schema describes. */
  returns?: JsonSchema;
  /** Takes `multipart/form-data`, which this schema describes. The handler reads the parts. */
  uploads?: JsonSchema;
  /** For signing in and the like, where a token that has expired must not stand in the way. */
  ignoresToken?: boolean;
  /**
   * Whether the handler compares the snapshot's version itself, as `Reader` does for a GET. Otherwise the snapshot is
   * refreshed beforehand, for one more statement. Defaults to true for a GET.
   */
  verifiesSnapshot?: boolean;
}

/**
 * On a method, that method answers. On the class, the operation is plain CRUD and the kernel answers.
 * Paths start below the section's prefix.
 */
export type OperationDecorator = (target: object, method?: string | symbol) => void;

const operation =
  (kind: OperationKind) =>
  (path: string, options: OperationOptions = {}): OperationDecorator =>
  (target, method) => {
    const controller = (method === undefined ? target : target.constructor) as Class;
    declareOperation(controller, { kind, path, options, handler: method === undefined ? undefined : String(method) });
  };

export const Operation = {
  list: operation('list'),
  get: operation('get'),
  post: operation('post'),
  put: operation('put'),
  patch: operation('patch'),
  delete: operation('delete'),
};

/** Holds the operations of one resource in one section. List it in a module's `controllers`. */
export function ResourceController(
  section: Section,
  resource: Class,
  options: ControllerOptions = {},
): (target: Class) => void {
  return (target) => {
    declareController(target, { section, resource, ...options });
    Controller()(target);
    // The controller's own interceptors run inside the kernel's, where they see entities and a full context.
    const own = (Reflect.getMetadata(INTERCEPTORS_METADATA, target) ?? []) as Class[];
    Reflect.deleteMetadata(INTERCEPTORS_METADATA, target);
    UseInterceptors(SectionInterceptor, GroupsInterceptor, RenameInterceptor, ...own)(target);
  };
}
