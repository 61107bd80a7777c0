import type { JsonSchema } from '../declare/types.js';
import type { FieldModel } from '../model/resource-model.js';
import { unknownName } from '../model/unknown-name.js';
import type { FieldPath } from './field-path.js';
import type { ListQuery, Parameter } from './filter.js';

/** One parameter of a request, as its filter gets it. */
export interface FilterUse {
  readonly key: string;
  /** After the parameter's default, schema and provider. */
  readonly value: unknown;
  /** The non-empty texts in `value`. Bind them with `query.sql.bind`. */
  readonly values: readonly string[];
  /** Which of the filter's `operators` the key ends in. */
  readonly operator?: string;
  readonly property?: string;
  /** The way to `property`, where that is a field. It leaves out related rows that the caller may not see. */
  readonly path?: FieldPath;
  /** The parameter's `filterContext`. */
  readonly context: Readonly<Record<string, unknown>>;
}

/** A way to filter that any parameter can take up. */
export interface ParameterFilter {
  /** With these, `price` stands for the parameters `price[gt]`, `price[lt]` and so on. */
  readonly operators?: readonly string[];
  /** It also takes `key[]=a&key[]=b`. */
  readonly takesList?: boolean;
  /** Enforced and documented, unless the parameter has its own. */
  readonly schema?: JsonSchema;
  /** Merged into the parameter's entry in the OpenAPI document. */
  readonly openApi?: Readonly<Record<string, unknown>>;
  /** Says which fields it can read. With this, the parameter's property must be such a field. */
  fits?(field: FieldModel): boolean;
  apply(query: ListQuery, use: FilterUse): void;
}

/** The filters that come with the server ignore a value that they cannot use, so their schemas only document. */
export interface FieldFilter extends ParameterFilter {
  /** The parameter's name where a declaration gives none: `order` makes it `order[code]`. */
  readonly prefix?: string;
  documents?(field?: FieldModel): JsonSchema;
  fits(field: FieldModel): boolean;
  /** Which of the fitting fields it covers when none are named. Defaults to all. */
  covers?(field: FieldModel): boolean;
  apply(query: ListQuery, use: FilterUse & { readonly path: FieldPath }): void;
}

/** The keys that a filter reads under one name. */
export function keysOf({ operators }: ParameterFilter, name: string): { key: string; operator?: string }[] {
  return operators?.map((operator) => ({ key: `${name}[${operator}]`, operator })) ?? [{ key: name }];
}

export const listParameter = (name: string, property = name, items: JsonSchema = { type: 'string' }): Parameter => ({
  name: `${name}[]`,
  property,
  schema: { type: 'array', items },
});

/** Checks an option that configuration has given. */
export function choice<T extends string>(option: string, given: unknown, allowed: readonly T[]): T | undefined {
  if (given == null || allowed.includes(given as T)) return (given ?? undefined) as T | undefined;
  throw new Error(unknownName(option, typeof given === 'string' ? given : JSON.stringify(given), allowed));
}
