import { setTimeout as sleep } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import pg from 'pg';
import { DataSource } from 'typeorm';
import { OpenTransaction } from './open-transaction.js';
import { PreparedStatements } from './prepared-statements.js';
import type { Queryable, Transaction } from './queryable.js';
import { type StatementListener, StatementObservers } from './statement-observers.js';

const DEADLOCK = '40P01';
const ATTEMPTS = 4;

const isDeadlock = (error: unknown): boolean => (error as { code?: unknown } | undefined)?.code === DEADLOCK;

@Injectable()
export class Database implements Queryable {
  private readonly pool: pg.Pool;
  private readonly statements = new PreparedStatements();

  constructor(
    readonly dataSource: DataSource,
    private readonly observers: StatementObservers,
  ) {
    this.pool = (dataSource.driver as unknown as { master: pg.Pool }).master;
  }

  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    // pool.query() would close the connection, and lose its prepared statements, on any refused statement.
    const client = await this.pool.connect();
    let broken = false;
    try {
      const result: pg.QueryResult = await client.query(this.statements.statement(text, values));
      return result.rows as Row[];
    } catch (error) {
      broken = !(error instanceof pg.DatabaseError && error.severity === 'ERROR');
      throw error;
    } finally {
      client.release(broken);
    }
  }

  /** After a deadlock `work` runs again, so it should have no effect outside the database. */
  async transaction<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await this.attempt(work);
      } catch (error) {
        if (attempt === ATTEMPTS || !isDeadlock(error)) throw error;
        await sleep(Math.random() * 20 * attempt);
      }
    }
  }

  /** Calls back once what was written through `db` is committed: at once, unless `db` is a transaction. */
  afterCommit(db: Queryable, callback: () => void): void {
    if (db instanceof OpenTransaction) db.afterCommit.push(callback);
    else callback();
  }

  /** Reports every statement on the application's pool, until the returned function is called. */
  onStatement(listener: StatementListener): () => void {
    return this.observers.add(listener);
  }

  private async attempt<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    const client = await this.pool.connect();
    const tx = new OpenTransaction(client, this.statements, this.dataSource);
    let broken = false;
    let result: T;
    try {
      result = await tx.run(work);
    } catch (error) {
      await client.query('ROLLBACK').catch(() => (broken = true));
      throw error;
    } finally {
      client.release(broken);
    }
    for (const callback of tx.afterCommit) callback();
    return result;
  }
}
