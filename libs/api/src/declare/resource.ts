import type { Filter } from '../filters/filter.js';
import type { FilterDeclaration, ParameterMap } from '../parameters/declarations.js';
import type { Sql } from '../sql/sql.js';
import type { Class, PerSection, RowSql } from './types.js';
import type { OperationDefaults } from '../config/config-types.js';
import type { OperationKind } from './controllers.js';
import type { Normalizer } from './normalizer.js';

/** Which rows a section may see. It becomes part of every query, whichever route leads to the row. */
export interface Visibility {
  item?: RowSql;
  /** Narrows lists further; `item` applies to them too. */
  list?: RowSql;
  /** Every row that passes `list` passes `item`, so lists can leave that out. */
  listImpliesItem?: boolean;
  /** A cheaper way to count the rows of a list, used while no other rule or filter narrows it. */
  listTotal?: (sql: Sql) => string;
}

export interface ResourceOptions<T = never> {
  /** The `@type`. Defaults to the name of the class. */
  shortName?: string;
  description?: string;
  /**
   * The IRI below the section's prefix, with property paths in braces: `/products/{owner.code}/images/{id}`.
   * A resource without one is only ever embedded.
   */
  iri?: string | PerSection<string>;
  visibility?: PerSection<Visibility | readonly Visibility[]>;
  /** Its classes in a vocabulary such as schema.org, which are then its `@type`. */
  types?: readonly string[];
  /** The class that its `@type` stands for in such a vocabulary. Only the context says so; responses stay as they are. */
  equivalentClass?: string;
  /** Gives it plain operations in a section. `true` stands for list, get, post, patch and delete. */
  crud?: PerSection<boolean | readonly OperationKind[]>;
  /** For `crud`: the path of its list. Defaults to its name in the plural, as in `/event-reservations`. */
  path?: string;
  /** For `crud`: the property in an item's path. Defaults to `id`. */
  identifier?: string;
  /** For all its operations, unless they say otherwise. */
  defaults?: OperationDefaults<T>;
  /** For each of its lists, as far as that shows their fields. Property and group filters work on items too. */
  filters?: readonly (Filter | FilterDeclaration | string)[];
  /** For all its operations. */
  queryParameters?: ParameterMap;
  headerParameters?: ParameterMap;
  normalizers?: readonly (Normalizer<T> | string)[];
  /** Makes it another view of an entity: its fields map that entity's with `via`, `get`, `set` and `sql`. */
  backedBy?: () => Class;
}

/** A single `iri` holds for both sections. */
export const iriPerSection = (iri: ResourceOptions['iri']): PerSection<string> | undefined =>
  typeof iri === 'string' ? { shop: iri, admin: iri } : iri;

const declared = new Map<Class, ResourceOptions[]>();

/** Describes a class to the API. Applied again to the same class, it is merged like configuration. */
export function Resource<T = never>(options: ResourceOptions<T> = {}): (target: Class) => void {
  return (target) => {
    declared.set(target, [...declaredResource(target), options]);
  };
}

export function declaredResource(target: Class): readonly ResourceOptions[] {
  return declared.get(target) ?? [];
}

/**
 * Adds a field, a column or a stored relation to a resource of another lib, or more decorators to a field it has.
 * Call it while modules load, and give the property its type with `declare module`.
 */
export function extendResource<T extends object>(
  target: Class<T>,
  property: keyof T & string,
  ...decorators: PropertyDecorator[]
): void {
  for (const decorate of decorators) decorate(target.prototype as object, property);
}
