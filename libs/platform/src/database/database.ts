import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type pg from 'pg';
import { DataSource } from 'typeorm';
import { Settings } from '#lib/settings';
import { OpenConnection } from './open-connection.js';
import { OpenTransaction } from './open-transaction.js';
import { queryPool } from './pool.js';
import { PreparedStatements } from './prepared-statements.js';
import type { Queryable, Transaction } from './queryable.js';
import { Session } from './session.js';
import { type StatementListener, StatementObservers } from './statement-observers.js';
import { type Transactions, type UnitHooks, UnitOfWork } from './unit-of-work.js';

const DEADLOCK = '40P01';
const ATTEMPTS = 4;
const READ = /^\s*select\b/i;

const isDeadlock = (error: unknown): boolean => (error as { code?: unknown } | undefined)?.code === DEADLOCK;

@Injectable()
export class Database implements Queryable {
  private readonly pool: pg.Pool;
  private readonly statements: PreparedStatements;
  private readonly pgBouncer: boolean;
  private readonly transactions: Transactions;

  constructor(
    readonly dataSource: DataSource,
    private readonly observers: StatementObservers,
    settings: Settings,
  ) {
    this.pool = (dataSource.driver as unknown as { master: pg.Pool }).master;
    // Each readiness probe under way listens to it.
    this.pool.setMaxListeners(0);
    this.statements = PreparedStatements.for(settings);
    this.pgBouncer = settings.pgBouncer;
    this.transactions = {
      pool: this.pool,
      begin: new Session(settings).begin,
      on: (connection) => new OpenTransaction(connection, this.statements, dataSource),
    };
  }

  /** The pool's connections, and the statements and transactions that wait for one. */
  get load(): Pick<pg.Pool, 'totalCount' | 'idleCount' | 'waitingCount'> {
    return this.pool;
  }

  query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    const unit = UnitOfWork.current();
    if (unit && (unit.hasPendingWrites || !READ.test(text))) return unit.step((tx) => tx.query<Row>(text, values));
    // Only a transaction can carry the session's settings through PgBouncer.
    if (this.pgBouncer) return this.attempt((tx) => tx.last<Row>(text, values));
    return queryPool(this.pool, this.statements.statement(text, values));
  }

  /** After a deadlock `work` runs again, so it should have no effect outside the database. */
  async transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    const unit = UnitOfWork.current();
    for (let attempt = 1; ; attempt++) {
      try {
        return await (unit ? unit.step(work) : this.attempt(work));
      } catch (error) {
        if (attempt === ATTEMPTS || !isDeadlock(error)) throw error;
        await sleep(Math.random() * 20 * attempt);
      }
    }
  }

  /** Reads what was committed at one moment, whatever unit of work the caller is in. */
  consistentRead<T>(work: (db: Queryable) => Promise<T>): Promise<T> {
    return this.attempt(async (tx) => {
      await tx.query('set transaction isolation level repeatable read, read only');
      return work(tx);
    });
  }

  unitOfWork(hooks: UnitHooks): UnitOfWork {
    return new UnitOfWork(this.transactions, hooks);
  }

  /** Calls back once what was written through `db` is committed: at once, unless `db` is a transaction. */
  afterCommit(db: Queryable, callback: () => void): void {
    if (db instanceof OpenTransaction) db.afterCommit(callback);
    else callback();
  }

  /** Whether the database answers within this time, be it a probe or the requests that are queued before that. */
  isAnswering(milliseconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      const settle = (answers: boolean): void => {
        clearTimeout(timer);
        this.pool.off('release', onRelease);
        resolve(answers);
      };
      const onRelease = (broken: unknown): void => void (broken || settle(true));
      const timer = setTimeout(settle, milliseconds, false);
      this.pool.on('release', onRelease);
      this.query('SELECT 1').catch(() => settle(false));
    });
  }

  /** Reports every statement on the application's pool, until the returned function is called. */
  onStatement(listener: StatementListener): () => void {
    return this.observers.add(listener);
  }

  private async attempt<T>(work: (tx: OpenTransaction) => Promise<T>): Promise<T> {
    const connection = new OpenConnection(await this.pool.connect());
    let result: T;
    try {
      result = await this.transactions.on(connection).run(this.transactions.begin, work);
    } catch (error) {
      await connection.rollBack();
      throw error;
    }
    connection.committed();
    return result;
  }
}
