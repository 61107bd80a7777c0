import type { EntityManager } from 'typeorm';

export interface Queryable {
  /** Runs one statement, prepared once on each connection. Values belong in `values`, so that the text repeats. */
  query<Row>(text: string, values?: unknown[]): Promise<Row[]>;
}

export interface Transaction extends Queryable {
  /** TypeORM on the same connection, inside the same transaction. */
  readonly manager: EntityManager;
  /** Runs a last statement and commits, in one round trip. If that statement fails, nothing is committed. */
  commitWith(text: string, values?: unknown[]): Promise<void>;
}
