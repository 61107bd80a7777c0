import type { Sql } from '../sql/sql.js';
import type { Class, PerSection, RowSql } from './types.js';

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

export interface ResourceOptions {
  /** The `@type`. Defaults to the name of the class. */
  shortName?: string;
  description?: string;
  /**
   * The IRI below the section's prefix, with property paths in braces: `/products/{owner.code}/images/{id}`.
   * A resource without one is only ever embedded.
   */
  iri?: string | PerSection<string>;
  visibility?: PerSection<Visibility>;
}

const declared = new Map<Class, ResourceOptions[]>();

/** Describes a class to the API. Applied again to the same class, it adds visibility rules and replaces the rest. */
export function Resource(options: ResourceOptions = {}): (target: Class) => void {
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
