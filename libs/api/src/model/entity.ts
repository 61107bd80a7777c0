/** An entity, seen by code that works on any of them. */
export type Entity = Record<string, unknown>;

/** Reads a dotted property path, stopping at null. */
export function readerOf(path: string): (entity: Entity) => unknown {
  const steps = path.split('.');
  return (entity) => {
    let value: unknown = entity;
    for (const step of steps) {
      if (value == null) break;
      value = (value as Entity)[step];
    }
    return value;
  };
}

/** The rows of a relation as a list, whether it is to-one or to-many. */
export function rowsOf(value: unknown): Entity[] {
  return (Array.isArray(value) ? value : value == null ? [] : [value]) as Entity[];
}
