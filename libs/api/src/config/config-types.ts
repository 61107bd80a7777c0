import type { OperationKind } from '../declare/controllers.js';
import type { FieldOptions } from '../declare/field.js';
import type { Normalizer } from '../declare/normalizer.js';
import type { OperationOptions } from '../declare/operation.js';
import type { ResourceOptions } from '../declare/resource.js';
import type { RowSql, Section } from '../declare/types.js';
import type { Filter } from '../filters/filter.js';
import type { OwnFormat } from '../formats/format.js';
import type { LifecycleHook } from '../state/lifecycle.js';
import type { Consumer } from '../state/queue.js';
import type { Processor, Provider } from '../state/state.js';

/** Adds `key (unset)` for each key: it deletes what is inherited, and then takes its value unless that is null. */
export type Overridable<T> = T & { [Key in keyof T & string as `${Key} (unset)`]?: T[Key] | null };

export interface FieldConfig<T = never> extends FieldOptions<T> {
  /** Its name in the API. */
  name?: string;
  /** `*` sends it wherever its resource is sent. */
  groups?: readonly string[];
  removeGroups?: readonly string[];
}

export interface OperationConfig<T = never> extends Omit<OperationOptions<T>, 'name' | 'resource'> {
  /** A new operation needs this or `kind`. A GET is an item if its path ends in a variable, and otherwise a list. */
  method?: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  kind?: OperationKind;
  /** Below `/api/v2`, as in `/shop/robots/{id}`. */
  path?: string;
}

/** What operations start from. A section's and a kind's entries are merged over the rest. */
export type OperationDefaults<T = never> = Omit<OperationOptions<T>, 'name' | 'resource'> & {
  [Scope in Section | OperationKind]?: Omit<OperationOptions<T>, 'name' | 'resource'>;
};

/** What is merged over one resource: the same in YAML and in code. */
export interface ResourceConfig<T = never> extends Omit<ResourceOptions<T>, 'backedBy'> {
  fields?: Record<string, Overridable<FieldConfig<T>> | null>;
  operations?: Record<string, Overridable<OperationConfig<T>> | null>;
}

/** The code that YAML can refer to by name. */
export interface NamedParts {
  consumer: Consumer;
  extension: RowSql;
  filter: Filter;
  format: OwnFormat;
  hook: LifecycleHook;
  normalizer: Normalizer;
  processor: Processor;
  provider: Provider;
}

/** The entries beside the resources. Another lib adds one with `declare module`. */
export interface GlobalConfig {
  defaults?: OperationDefaults;
}
