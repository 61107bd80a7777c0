import type { RequestContext } from '../context/context.js';
import type { Parameter } from '../filters/filter.js';
import type { FieldFilterDeclaration } from '../parameters/declarations.js';
import type { Sql } from '../sql/sql.js';
import type { Class, JsonSchema, PerSection, RowSql, SortOrder, Section } from './types.js';
import type { Rule } from '../access/rule.js';

/** `json` is an object or a list, and is sent as `[]` when empty; `any` is whatever JSON can hold. */
export type ValueType = 'string' | 'integer' | 'number' | 'boolean' | 'datetime' | 'json' | 'any';

/** What TypeORM, class-validator and `@Expose` leave unsaid about a field. */
export interface FieldOptions<T = never> {
  description?: string;
  /** Its name in the API within a section or a group, where that is not its usual one. */
  names?: Readonly<Record<string, string>>;
  /** The sections that have it. Defaults to both. */
  sections?: readonly Section[];
  /** It is neither sent nor accepted, whatever its groups. */
  ignore?: boolean;
  readable?: boolean;
  writable?: boolean;
  /** For a caller and a row that fail this rule, the key is left out, and ignored in a body. */
  security?: Rule<T>;
  /** Its term in a vocabulary such as schema.org. */
  iri?: string;
  /** Whether the object that it embeds has an `@id`. By default it has one if its resource has an `iri`. */
  genId?: boolean;
  /** Why it should no longer be used, and what to use instead. */
  deprecated?: string;
  /** Needed where no column gives it. */
  type?: ValueType;
  nullable?: boolean;
  /** The key is left out when the value is undefined. */
  optional?: boolean;
  /** Merged into the generated schema, for an `enum`, a `format` or an example. */
  schema?: JsonSchema;
  /** Query parameters that its value depends on. Each operation that shows the field documents them. */
  parameters?: readonly Parameter[];

  /** Filters on it, for each list that shows it: `['order', { type: 'search', strategy: 'partial' }]`. */
  filters?: readonly FieldFilterDeclaration[];
  /** Computed in SQL, inside the statement that reads the row. */
  sql?: RowSql;
  /** Another name for the value or relation at this path: `variant.product`. */
  via?: string;
  /** Computed in code from these property paths, by `get` or by a getter on the class. */
  needs?: readonly string[];
  get?: (entity: T, context: RequestContext) => unknown;
  /** Takes the written value instead of the property. */
  set?: (entity: T, value: never) => void;

  /** The resource that a relation leads to, where TypeORM does not know the relation. */
  to?: () => Class;
  many?: boolean;
  /** Makes a relation of a condition. A to-one relation takes the first row in `order`. */
  join?: (parent: string, child: string, sql: Sql) => string;
  /** The target's property that leads back here, for a `join`. */
  inverse?: string;
  order?: SortOrder | RowSql;
  /** The rows of a to-many relation that a section is shown. */
  only?: PerSection<RowSql>;
  /** Sends a to-many relation as an object keyed by this property of its rows. */
  keyBy?: string;
  /** A written row without `@id` updates the existing one that has the same value of this property. */
  matchBy?: string;
  /** Always or never embeds. By default a relation is embedded when its target has a field in the active groups. */
  embed?: boolean;

  /** In a command: leaving the key out is a 400. */
  required?: boolean;
  /** In a command: takes an IRI of this resource or a bare identifier, and holds the identifier. */
  identifies?: () => Class;
  /** The path that violations of this field are reported under. Defaults to its name in the API. */
  reportAs?: string;
  /** What a new row starts with, where that is not the column's default. */
  initial?: unknown;
  /** Kept as a gapless sort position, among all rows or among those that share the relation `within`. */
  rank?: { within?: string };
}

const declared = new Map<object, Map<string, FieldOptions>>();

/** May be applied several times to one property; later options win. */
export function Field<T = never>(options: FieldOptions<T>): PropertyDecorator {
  return (prototype, property) => {
    const fields = declared.get(prototype) ?? new Map<string, FieldOptions>();
    fields.set(String(property), { ...fields.get(String(property)), ...options });
    declared.set(prototype, fields);
  };
}

/** The `@Field` options of a class, inherited ones included. */
export function declaredFields(target: Class): Map<string, FieldOptions> {
  const parent = Object.getPrototypeOf(target) as Class;
  const fields = parent.prototype ? declaredFields(parent) : new Map<string, FieldOptions>();
  for (const [property, options] of declared.get(target.prototype as object) ?? []) {
    fields.set(property, { ...fields.get(property), ...options });
  }
  return fields;
}
