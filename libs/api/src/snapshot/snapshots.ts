import { Injectable } from '@nestjs/common';
import { Database, type Queryable } from '#lib/platform';

/** A scalar for the select list of any statement whose result depends on the snapshot. */
export const SNAPSHOT_VERSION = '(select version from snapshot_version)';

/** Names one part of the snapshot, and carries its type. */
export class SnapshotPart<T> {
  declare readonly value: T;
  constructor(readonly name: string) {}
}

/** The rarely changing configuration, as it was at one version. Its entities are shared: never change them. */
export class Snapshot {
  readonly parts = new Map<SnapshotPart<unknown>, unknown>();

  constructor(readonly version: number) {}

  get<T>(part: SnapshotPart<T>): T {
    if (!this.parts.has(part))
      throw new Error(`The snapshot has no part "${part.name}". Import the module that defines it.`);
    return this.parts.get(part) as T;
  }

  /** Call it with the `SNAPSHOT_VERSION` that a statement read, before anything is committed. */
  verify(version: number): void {
    if (version !== this.version) throw new StaleSnapshotError();
  }
}

/** Makes the request start again on a fresh snapshot. */
export class StaleSnapshotError extends Error {}

type Loader<T> = (db: Queryable, earlierParts: Snapshot) => Promise<T>;

@Injectable()
export class Snapshots {
  private readonly loaders = new Map<SnapshotPart<unknown>, Loader<unknown>>();
  private held?: Snapshot;
  private loading?: Promise<Snapshot>;

  constructor(private readonly database: Database) {}

  /** Call it from a constructor. The tables that `load` reads must be watched; see `watchTables`. */
  define<T>(part: SnapshotPart<T>, load: Loader<T>): void {
    this.loaders.set(part, load);
  }

  /** The one in memory, at no cost. It may be stale, so whoever uses it must `verify`. */
  get current(): Snapshot | undefined {
    return this.held;
  }

  /** One that is up to date, for a statement more. */
  async fresh(): Promise<Snapshot> {
    const [{ version }] = await this.database.query<{ version: number }>(`select ${SNAPSHOT_VERSION} as version`);
    if (this.held?.version === version) return this.held;
    // A load that is under way may have started before the change that we have just seen.
    const joined = await this.loading;
    if (joined && joined.version >= version) return joined;
    return (this.loading ??= this.load().finally(() => (this.loading = undefined)));
  }

  /** For work that no request starts again: runs it on a fresh snapshot, and once more if that turns out stale. */
  async retrying<T>(work: (snapshot: Snapshot) => Promise<T>): Promise<T> {
    for (;;) {
      try {
        return await work(await this.fresh());
      } catch (error) {
        if (!(error instanceof StaleSnapshotError)) throw error;
      }
    }
  }

  private async load(): Promise<Snapshot> {
    return (this.held = await this.database.consistentRead(async (tx) => {
      const [{ version }] = await tx.query<{ version: number }>(`select ${SNAPSHOT_VERSION} as version`);
      const snapshot = new Snapshot(version);
      for (const [part, load] of this.loaders) snapshot.parts.set(part, await load(tx, snapshot));
      return snapshot;
    }));
  }
}
