import type { Client, PoolClient } from 'pg';

/** A connection that has been taken from the pool for a transaction. `committed` or `rollBack` gives it back. */
export class OpenConnection {
  readonly afterCommit: (() => void)[] = [];

  constructor(readonly client: PoolClient) {}

  /** One write to the socket for all that `send` sends. Such a write costs more than a short statement does. */
  together<T>(send: () => T): T {
    const { stream } = (this.client as unknown as Client).connection;
    stream.cork();
    try {
      return send();
    } finally {
      stream.uncork();
    }
  }

  async commit(): Promise<void> {
    // PostgreSQL answers the COMMIT of a failed transaction with a rollback, not with an error.
    const { command } = await this.client.query('COMMIT');
    if (command !== 'COMMIT') throw new Error('Nothing was saved: a statement failed and its error was swallowed.');
  }

  committed(): void {
    this.client.release();
    for (const callback of this.afterCommit) callback();
  }

  async rollBack(): Promise<void> {
    let broken = false;
    await this.client.query('ROLLBACK').catch(() => (broken = true));
    this.client.release(broken);
  }
}
