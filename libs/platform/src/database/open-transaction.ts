import type { QueryResult } from 'pg';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import type { OpenConnection } from './open-connection.js';
import type { PreparedStatements } from './prepared-statements.js';
import type { Transaction } from './queryable.js';

const ENDED = 'This transaction has ended. Await every statement before the work returns.';

export class OpenTransaction implements Transaction {
  private runner?: QueryRunner;
  private ended = false;
  private commits = false;
  private committing?: Promise<void>;

  constructor(
    private readonly connection: OpenConnection,
    private readonly statements: PreparedStatements,
    private readonly dataSource: DataSource,
  ) {}

  /** A step that is the whole transaction, and so commits. */
  async run<T>(begin: string, work: (tx: this) => Promise<T>): Promise<T> {
    this.commits = true;
    const result = await this.step(begin, work);
    await (this.committing ?? this.connection.commit());
    return result;
  }

  /** Sends `opening`, a BEGIN or a SAVEPOINT, together with the statement that `work` starts with. */
  async step<T>(opening: string, work: (tx: this) => Promise<T>): Promise<T> {
    const { connection } = this;
    const [begun, worked] = await Promise.allSettled(
      connection.together(() => [connection.client.query(opening), (async () => work(this))()] as const),
    );
    this.end();
    if (begun.status === 'rejected') throw begun.reason;
    if (worked.status === 'rejected') throw worked.reason;
    return worked.value;
  }

  async commitWith(text: string, values?: unknown[]): Promise<void> {
    await this.last(text, values);
  }

  /** Like `commitWith`, and gives the statement's rows. */
  async last<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    if (this.ended) throw new Error(ENDED);
    const { connection } = this;
    const rows = connection.together(() => {
      const sent = this.query<Row>(text, values);
      if (this.commits) this.committing = connection.commit();
      return sent;
    });
    this.end();
    await Promise.all([rows, this.committing ?? rows]);
    return rows;
  }

  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    if (this.ended) throw new Error(ENDED);
    const result: QueryResult = await this.connection.client.query(this.statements.statement(text, values));
    return result.rows as Row[];
  }

  get manager(): EntityManager {
    if (this.ended) throw new Error(ENDED);
    // TypeORM has no public way to adopt a connection; this is the state that its own startTransaction() leaves.
    this.runner ??= Object.assign(this.dataSource.createQueryRunner(), {
      databaseConnection: this.connection.client,
      isTransactionActive: true,
      transactionDepth: 1,
    });
    return this.runner.manager;
  }

  afterCommit(callback: () => void): void {
    this.connection.afterCommit.push(callback);
  }

  /** The connection goes back to the pool, where a late statement would land in somebody else's transaction. */
  private end(): void {
    if (this.ended) return;
    this.ended = true;
    void this.runner?.release();
  }
}
