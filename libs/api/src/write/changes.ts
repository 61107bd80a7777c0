import { isDeepStrictEqual } from 'node:util';
import type { Transaction } from '#lib/platform';
import type { Class } from '../declare/types.js';
import type { ApiModels } from '../model/api-models.js';
import type { Entity } from '../model/entity.js';
import { BatchStatement } from './batch-statement.js';
import { type RowMapping, rowMappingOf } from './row-mapping.js';

interface Entry {
  readonly entity: Entity;
  readonly mapping: RowMapping;
  /** Column values, then the ids of each list of links, as they are stored. Empty for what is not known. */
  readonly stored: readonly unknown[];
}

const same = (a: unknown, b: unknown): boolean => a === b || (typeof a === 'object' && isDeepStrictEqual(a, b));

/** Leaves out the columns that no row of a table has changed. Deciding by table keeps the statement's texts few. */
function changedValues(entries: readonly Entry[]): (Entry & { values: unknown[] })[] {
  const changed = new Map<RowMapping, boolean[]>();
  const rows = entries.map((entry) => {
    const { entity, mapping, stored } = entry;
    const values = mapping.read(entity);
    const flags = changed.get(mapping) ?? mapping.columns.map((_, index) => index === 0);
    changed.set(mapping, flags);
    flags.forEach((flag, index) => (flags[index] = flag || !same(values[index], stored[index])));
    return { entity, mapping, stored, values };
  });
  for (const { mapping, values } of rows) {
    changed.get(mapping)!.forEach((flag, index) => flag || (values[index] = undefined));
  }
  return rows;
}

/**
 * Collects new, changed and removed entities, and writes them all with one statement, whatever their number.
 * Nothing cascades. That statement bypasses TypeORM, so `flush` broadcasts its events to the subscribers.
 */
export class Changes {
  private inserted: Entry[] = [];
  private readonly tracked = new Map<object, Entry>();
  private removed: Entry[] = [];

  constructor(
    private readonly models: ApiModels,
    private readonly tx: Transaction,
  ) {}

  /** A new entity, with the many-to-many links that it holds. */
  insert<T extends object>(entity: T): T {
    this.inserted.push(this.entry(entity));
    return entity;
  }

  /**
   * Remembers a loaded entity. If it differs at `flush`, any of its loaded columns may be written, so hold a lock on it.
   * Replace a JSON value rather than changing it in place.
   */
  track(entity: object): void {
    const mapping = this.mappingOf(entity);
    this.tracked.set(entity, { entity: entity as Entity, mapping, stored: mapping.read(entity as Entity) });
  }

  /** Writes the columns that this entity has, whatever is stored, and adds the links that it holds. */
  update(entity: object): void {
    this.tracked.set(entity, this.entry(entity));
  }

  remove(entity: object): void {
    const remaining = this.inserted.filter((entry) => entry.entity !== entity);
    if (remaining.length === this.inserted.length) this.removed.push(this.entry(entity));
    this.inserted = remaining;
    this.tracked.delete(entity);
  }

  /** Gives the new entities their ids, ascending in the order of `insert`. `flush` does so too. */
  async assignIds(): Promise<void> {
    const waiting = this.inserted.filter(({ entity }) => entity.id === undefined);
    if (waiting.length === 0) return;
    const [{ ids }] = await this.tx.query<{ ids: number[] }>(
      `select to_json(array(select nextval(pg_get_serial_sequence(name, 'id')) from unnest($1::text[]) name)) as ids`,
      [waiting.map(({ mapping }) => mapping.table)],
    );
    waiting.forEach(({ entity }, index) => (entity.id = ids[index]));
  }

  /** Afterwards nothing is tracked. With `commit`, the transaction has nothing else to do and may end with this. */
  async flush({ commit = false } = {}): Promise<void> {
    await this.assignIds();
    const { inserted, removed } = this;
    const updated = [...this.tracked.values()].filter(({ entity, mapping, stored }) =>
      mapping.read(entity).some((value, index) => !same(value, stored[index])),
    );
    [this.inserted, this.removed] = [[], []];
    this.tracked.clear();
    for (const { entity, mapping } of updated) mapping.touch(entity);
    const entries = { Insert: inserted, Update: updated, Remove: removed };
    await this.broadcast('Before', entries);

    const batch = new BatchStatement();
    for (const { entity, mapping } of removed) batch.delete(mapping, entity);
    for (const { mapping, values, stored } of changedValues(updated)) batch.update(mapping, values, stored);
    for (const { entity, mapping } of inserted) batch.insert(mapping, mapping.read(entity));
    const statement = batch.build();
    if (!statement) return;
    const isHeard = KINDS.some((kind) => entries[kind].some(({ mapping }) => mapping.listensTo.has(`after${kind}`)));
    if (commit && !isHeard) return this.tx.commitWith(...statement);
    await this.tx.query(...statement);
    await this.broadcast('After', entries);
  }

  private async broadcast(moment: 'Before' | 'After', entries: Record<Kind, Entry[]>): Promise<void> {
    for (const kind of KINDS) {
      for (const { entity, mapping } of entries[kind]) {
        if (!mapping.listensTo.has(`${moment.toLowerCase()}${kind}`)) continue;
        await this.tx.manager.queryRunner!.broadcaster.broadcast(`${moment}${kind}`, mapping.metadata, entity);
      }
    }
  }

  private entry(entity: object): Entry {
    return { entity: entity as Entity, mapping: this.mappingOf(entity), stored: [] };
  }

  private mappingOf(entity: object): RowMapping {
    return rowMappingOf(this.models.of(entity.constructor as Class));
  }
}

const KINDS = ['Insert', 'Update', 'Remove'] as const;
type Kind = (typeof KINDS)[number];
