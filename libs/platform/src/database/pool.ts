import pg from 'pg';
import type { Settings } from '#lib/settings';
import { Session } from './session.js';
import type { StatementObservers } from './statement-observers.js';

/** The pool waits for `onConnect`, although its types do not say so. */
type PoolOptions = Omit<pg.PoolConfig, 'onConnect'> & Record<string, unknown>;

export function poolOptions(settings: Settings, observers?: StatementObservers): PoolOptions {
  const { setUp } = new Session(settings);
  return {
    // Connections stay open, since their prepared statements go with them.
    idleTimeoutMillis: 0,
    connectionTimeoutMillis: settings.poolTimeoutSeconds * 1000,
    keepAlive: true,
    // BEGIN and COMMIT can then travel with the statement next to them.
    pipeline: true,
    async onConnect(client: pg.ClientBase): Promise<void> {
      // A lost connection fails its next statement; an 'error' event with no listener would end the process.
      client.on('error', () => {});
      await client.query(setUp);
      observers?.watch(client);
    },
  };
}

/** PostgreSQL refused the statement, and the connection is still sound. */
export const isRefusal = (error: unknown): boolean => error instanceof pg.DatabaseError && error.severity === 'ERROR';

/** `pool.query()` would close the connection, and lose its prepared statements, on any refused statement. */
export async function queryPool<Row>(pool: pg.Pool, statement: pg.QueryConfig): Promise<Row[]> {
  const client = await pool.connect();
  let broken = false;
  try {
    const result: pg.QueryResult = await client.query(statement);
    return result.rows as Row[];
  } catch (error) {
    broken = !isRefusal(error);
    throw error;
  } finally {
    client.release(broken);
  }
}
