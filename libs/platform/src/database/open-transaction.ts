import type { PoolClient, QueryResult } from 'pg';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import type { PreparedStatements } from './prepared-statements.js';
import type { Transaction } from './queryable.js';

const ENDED = 'This transaction has ended. Await every statement before the work returns.';

export class OpenTransaction implements Transaction {
  readonly afterCommit: (() => void)[] = [];
  private runner?: QueryRunner;
  private ended = false;

  constructor(
    private readonly client: PoolClient,
    private readonly statements: PreparedStatements,
    private readonly dataSource: DataSource,
  ) {}

  async query<Row>(text: string, values?: unknown[]): Promise<Row[]> {
    if (this.ended) throw new Error(ENDED);
    const result: QueryResult = await this.client.query(this.statements.statement(text, values));
    return result.rows as Row[];
  }

  get manager(): EntityManager {
    if (this.ended) throw new Error(ENDED);
    // TypeORM has no public way to adopt a connection; this is the state that its own startTransaction() leaves.
    this.runner ??= Object.assign(this.dataSource.createQueryRunner(), {
      databaseConnection: this.client,
      isTransactionActive: true,
      transactionDepth: 1,
    });
    return this.runner.manager;
  }

  /** The connection goes back to the pool, where a late statement would land in somebody else's transaction. */
  end(): void {
    this.ended = true;
    void this.runner?.release();
  }
}
