import { AsyncLocalStorage } from 'node:async_hooks';
import type { Pool } from 'pg';
import { OpenConnection } from './open-connection.js';
import type { OpenTransaction } from './open-transaction.js';
import type { Transaction } from './queryable.js';

type Work<T> = (tx: Transaction) => Promise<T>;

export interface Transactions {
  readonly pool: Pool;
  /** The statement that starts one. */
  readonly begin: string;
  on(connection: OpenConnection): OpenTransaction;
}

export interface UnitHooks {
  /** Runs before the first write, in its transaction, and again if that is rolled back. */
  opening: Work<unknown>;
  /** Runs last in what `commitSoFar` commits. */
  interrupting(tx: Transaction, resultId: unknown): Promise<unknown>;
}

const storage = new AsyncLocalStorage<UnitOfWork | undefined>();
let active = 0;

/**
 * Makes all that a piece of code writes through `Database` commit as one, although that code knows nothing of it: its
 * transactions become savepoints. No connection is taken before the first write.
 */
export class UnitOfWork {
  /** Whether a part has been committed, which no rollback can undo. */
  isPartlyCommitted = false;
  private connection?: OpenConnection;
  private ended = false;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly transactions: Transactions,
    private readonly hooks: UnitHooks,
  ) {}

  /** The unit that the calling code runs in. */
  static current(): UnitOfWork | undefined {
    const unit = active === 0 ? undefined : storage.getStore();
    return unit?.ended ? undefined : unit;
  }

  get hasPendingWrites(): boolean {
    return this.connection !== undefined;
  }

  /** What `work` has written and not committed by its end is rolled back. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    active++;
    try {
      return await storage.run(this, work);
    } finally {
      this.ended = true;
      await this.rollBack();
      // Tracking slows every promise in the process, so it is on only while a unit needs it.
      if (--active === 0) storage.disable();
    }
  }

  /** Like a transaction: if `work` throws, what it wrote is undone. */
  step<T>(work: Work<T>): Promise<T> {
    return this.inTurn(() => (this.connection ? this.laterStep(this.connection, work) : this.firstStep(work)));
  }

  commit(): Promise<void> {
    return this.inTurn(async () => {
      const connection = this.letGo();
      await connection?.commit().catch(async (error: unknown) => {
        await connection.rollBack();
        throw error;
      });
      connection?.committed();
    });
  }

  rollBack(): Promise<void> {
    return this.inTurn(async () => this.letGo()?.rollBack());
  }

  async interrupt(resultId: unknown): Promise<void> {
    if (!this.connection) return;
    await this.step((tx) => this.hooks.interrupting(tx, resultId));
    await this.commit();
    this.isPartlyCommitted = true;
  }

  private async firstStep<T>(work: Work<T>): Promise<T> {
    const connection = new OpenConnection(await this.transactions.pool.connect());
    try {
      const result = await this.transactions.on(connection).step(this.transactions.begin, async (tx) => {
        if (!this.isPartlyCommitted) await this.hooks.opening(tx);
        return work(tx);
      });
      this.connection = connection;
      return result;
    } catch (error) {
      await connection.rollBack();
      throw error;
    }
  }

  private async laterStep<T>(connection: OpenConnection, work: Work<T>): Promise<T> {
    const { client, afterCommit } = connection;
    const callbacks = afterCommit.length;
    try {
      return await this.transactions.on(connection).step('SAVEPOINT step', work);
    } catch (error) {
      afterCommit.length = callbacks;
      // If this fails too, so will the commit.
      await client.query('ROLLBACK TO SAVEPOINT step').catch(() => {});
      throw error;
    }
  }

  private letGo(): OpenConnection | undefined {
    const { connection } = this;
    this.connection = undefined;
    return connection;
  }

  /** Steps share a connection, so they take turns. Inside one there is no unit, or a nested call would wait for itself. */
  private inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(() => storage.run(undefined, work));
    this.turn = result.catch(() => {});
    return result;
  }
}

/**
 * Call it before an effect outside the database, such as a call to a gateway. A request with an `Idempotency-Key` holds
 * its writes and their locks back until it has its answer; this commits them. Should the process then die, a retry is
 * answered with the row of the operation's resource that has `resultId`.
 */
export async function commitSoFar(resultId?: number): Promise<void> {
  await UnitOfWork.current()?.interrupt(resultId);
}
