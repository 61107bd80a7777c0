import type { PoolClient, QueryResult, Client } from 'pg';
import type { DataSource, EntityManager, QueryRunner } from 'typeorm';
import type { PreparedStatements } from './prepared-statements.js';
import type { Transaction } from './queryable.js';

const ENDED = 'This transaction has ended. Await every statement before the work returns.';

export class OpenTransaction implements Transaction {
  readonly afterCommit: (() => void)[] = [];
  private runner?: QueryRunner;
  private ended = false;
  private committing?: Promise<void>;

  constructor(
    private readonly client: PoolClient,
    private readonly statements: PreparedStatements,
    private readonly dataSource: DataSource,
  ) {}

  /** Sends BEGIN, together with the statement that `work` starts with. */
  async run<T>(work: (tx: Transaction) => Promise<T>): Promise<T> {
    const [begun, worked] = await Promise.allSettled(
      this.together(() => [this.client.query('BEGIN'), (async () => work(this))()] as const),
    );
    this.end();
    if (begun.status === 'rejected') throw begun.reason;
    if (worked.status === 'rejected') throw worked.reason;
    await (this.committing ?? this.commit());
    return worked.value;
  }

  async commitWith(text: string, values?: unknown[]): Promise<void> {
    if (this.ended) throw new Error(ENDED);
    const sent = this.together(() => [this.query(text, values), (this.committing = this.commit())]);
    this.end();
    await Promise.all(sent);
  }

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

  private async commit(): Promise<void> {
    // PostgreSQL answers the COMMIT of a failed transaction with a rollback, not with an error.
    const { command } = await this.client.query('COMMIT');
    if (command !== 'COMMIT') throw new Error('Nothing was saved: a statement failed and its error was swallowed.');
  }

  /** One write to the socket for all that `send` sends. Such a write costs more than a short statement does. */
  private together<T>(send: () => T): T {
    const { stream } = (this.client as unknown as Client).connection;
    stream.cork();
    try {
      return send();
    } finally {
      stream.uncork();
    }
  }

  /** The connection goes back to the pool, where a late statement would land in somebody else's transaction. */
  private end(): void {
    if (this.ended) return;
    this.ended = true;
    void this.runner?.release();
  }
}
