import type { Rule } from '../access/rule.js';
import type { RequestContext } from '../context/context.js';
import type { JsonSchema } from '../declare/types.js';
import type { FilterOptions, FilterType } from '../filters/built-in-filters.js';
import type { ParameterFilter } from '../filters/parameter-filter.js';

/** The name of something that `ApiConfig.define` has been given. The type keeps an editor's other suggestions. */
type DefinedName = string & Record<never, never>;

/** A filter as plain data. Its options are the defaults of its `properties`. */
export interface FilterDeclaration extends FilterOptions {
  type: FilterType | 'property' | 'group' | DefinedName;
  /** Property paths, each with its own options or the first of them. Defaults to all fields of a fitting type. */
  properties?:
    | readonly string[]
    | Readonly<Record<string, FilterOptions | FilterOptions['strategy' | 'nulls' | 'direction'] | null>>;
  /** In place of `order`, `exists`, `properties` or `groups`. Any other type gets it before the path in brackets. */
  parameterName?: string;
  /** Lets it read fields that are in none of the groups sent. Clients can then work out their values. */
  allowHidden?: boolean;
  /** For `group`, which needs it, and for `property`: what a client may ask for. */
  whitelist?: readonly string[];
  /** For `group`: the client's groups replace the operation's. */
  overrideDefaultGroups?: boolean;
  /** For `property`: the client's properties replace those that a parameter's provider has chosen. */
  overrideDefaultProperties?: boolean;
}

/** On a field: a type, or a declaration that needs no `properties`. */
export type FieldFilterDeclaration = FilterType | DefinedName | Omit<FilterDeclaration, 'properties'>;

export type FilterChoice =
  | FilterType
  | DefinedName
  | ParameterFilter
  /** ORed with the other parameters that have it, inside one bracket. */
  | { readonly or: FilterChoice }
  /** Applies one value to all `properties`. All must match, or with `or` inside it any. */
  | { readonly freeText: FilterChoice };

/** Runs before data is read, if the parameter has a value. What it returns, if anything, replaces that value. */
export type ParameterProvider = (value: never, context: RequestContext, key: string) => unknown;

/** Gives a message if the value is not allowed. For a missing required parameter the value is undefined. */
export type ParameterConstraint = (value: never, context: RequestContext) => string | undefined;

/** A parameter in the query string or in a header. `:property` in its key makes one for each of `properties`. */
export interface ParameterOptions {
  description?: string;
  /** The property path that it concerns. Defaults to the key, for a built-in filter. */
  property?: string;
  /** For `:property`, where it defaults to all readable fields of a fitting type, and for `freeText`. */
  properties?: readonly string[];
  filter?: FilterChoice;
  /** The options of a built-in filter, or anything for a shop's own. */
  filterContext?: FilterOptions | Readonly<Record<string, unknown>>;
  /** Lets its filter read fields that are in none of the groups sent. */
  allowHidden?: boolean;
  /** Enforced. It also converts the value to a number, a boolean or a list, and its `default` fills an absent one. */
  schema?: JsonSchema;
  required?: boolean;
  /** False refuses `?key=`. */
  allowEmptyValue?: boolean;
  /** Checked in place of `schema`, `required` and `allowEmptyValue`. A map is a JSON Schema with a `message`. */
  constraints?: readonly (ParameterConstraint | JsonSchema | string)[];
  provider?: ParameterProvider | string;
  /** Must hold if the client sends the parameter. An expression finds the value in `parameters`. */
  security?: Rule;
  /** Merged into its entry in the OpenAPI document. False leaves it out. */
  openApi?: Readonly<Record<string, unknown>> | false;
}

export type ParameterMap = Readonly<Record<string, ParameterOptions | null>>;

declare module '../config/config-types.js' {
  interface NamedParts {
    constraint: ParameterConstraint;
    parameterFilter: ParameterFilter;
    parameterProvider: ParameterProvider;
  }

  interface GlobalConfig {
    /** By the name under which operations and resources take them up. */
    filters?: Readonly<Record<string, FilterDeclaration | null>>;
  }
}
