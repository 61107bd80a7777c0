import type { Guard } from '../access/rule.js';
import type { RequestContext } from '../context/context.js';
import type { ListQuery, Parameter } from '../filters/filter.js';
import type { ParameterProvider } from './declarations.js';

export type ParameterPlace = 'query' | 'header';

/** A parameter as clients are told of it, in any format. */
export interface ListedParameter extends Parameter {
  /** Defaults to the query. */
  readonly in?: ParameterPlace;
  /** False keeps it out of the OpenAPI document. */
  readonly openApi?: Readonly<Record<string, unknown>> | false;
  /** Whether it belongs in the list's search template. */
  readonly searches?: boolean;
}

/** A declared parameter, or one key of a declared filter, compiled for one operation. */
export interface ParameterModel {
  readonly key: string;
  readonly in: ParameterPlace;
  /** One for each spelling: `code` and `code[]`. */
  readonly listed: readonly ListedParameter[];
  /** Keys such as `key[a][b]` belong to it too. */
  readonly isNested?: boolean;
  /** What the client has sent, converted. */
  readonly read: (context: RequestContext) => unknown;
  readonly default?: unknown;
  readonly guard?: Guard;
  /** Whether the caller may read the fields that its filter reads. */
  readonly mayRead?: (context: RequestContext) => boolean;
  /** Gives a message for each rule that the value breaks. */
  readonly validate?: (value: unknown, context: RequestContext) => string[];
  readonly provider?: ParameterProvider;
  readonly apply?: (query: ListQuery, value: unknown) => void;
  /** Its conditions are ORed with those of the others that have this. */
  readonly isAlternative?: boolean;
}
