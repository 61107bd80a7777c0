import { type ApiModels, Changes, type Class, instantiate } from '#lib/api';
import type { Transaction } from '#lib/platform';

/** Related entities count by their ids, or by themselves until they have one. A list of links has no order. */
function same(a: unknown, b: unknown): boolean {
  const keyOf = (value: unknown): unknown => (value as { id?: number } | null)?.id ?? value;
  if (!Array.isArray(a) || !Array.isArray(b)) return keyOf(a) === keyOf(b);
  const keys = new Set(a.map(keyOf));
  return a.length === b.length && b.every((each) => keys.has(keyOf(each)));
}

/** Changes that write only what differs, and that know whether anything did. */
export class Edits {
  /** Rises with each row that is added, changed or removed. */
  count = 0;
  private readonly changes: Changes;
  private readonly pending = new Set<object>();

  constructor(models: ApiModels, tx: Transaction) {
    this.changes = new Changes(models, tx);
  }

  add<T extends object>(target: Class<T>, values: Partial<T>): T {
    const entity = this.changes.insert(instantiate(target));
    this.pending.add(entity);
    this.count++;
    return this.set(entity, values);
  }

  /** A value that is undefined leaves its field as it is. */
  set<T extends object>(entity: T, values: Partial<T>): T {
    for (const property in values) {
      const value = values[property];
      if (value === undefined || same(entity[property], value)) continue;
      if (!this.pending.has(entity)) this.changes.track(entity);
      this.pending.add(entity);
      this.count++;
      entity[property] = value;
    }
    return entity;
  }

  /** Sets `values` on the stored entity, or else on a new one that starts with `initial`. */
  put<T extends object>(target: Class<T>, stored: T | undefined, initial: Partial<T>, values: Partial<T>): T {
    return this.set(stored ?? this.add(target, initial), values);
  }

  remove(entity: object): void {
    this.changes.remove(entity);
    this.count++;
  }

  flush(): Promise<void> {
    this.pending.clear();
    return this.changes.flush();
  }
}
