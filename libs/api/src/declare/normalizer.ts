import type { RequestContext } from '../context/context.js';
import type { FieldOptions, ValueType } from './field.js';
import type { Section } from './types.js';

/** Changes a resource's document after its fields have been written. A resource may have any number. */
export interface Normalizer<T = never> {
  /** The keys that it adds, for the documentation. */
  readonly adds?: Readonly<
    Record<string, { type: ValueType } & Pick<FieldOptions, 'description' | 'nullable' | 'optional' | 'schema'>>
  >;
  /** The property paths that it reads. They are loaded by the statement that reads the row. */
  readonly needs?: readonly string[];
  /** Defaults to both. */
  readonly sections?: readonly Section[];
  /** It runs only where one of these groups is sent. Defaults to everywhere. */
  readonly groups?: readonly string[];
  /** The highest runs first. Defaults to 0. */
  readonly priority?: number;
  normalize(document: Record<string, unknown>, entity: T, context: RequestContext): void;
}
