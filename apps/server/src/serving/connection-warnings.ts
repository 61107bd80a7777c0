import type { Queryable } from '#lib/platform';
import type { Settings } from '#lib/settings';

/** Besides its pool a process has connections for jobs, and one that keeps an embedded server running. */
const OTHER_CONNECTIONS = 4;

export async function connectionWarnings(db: Queryable, settings: Settings, workers: number): Promise<string[]> {
  const [{ most }] = await db.query<{ most: number }>("select current_setting('max_connections')::integer as most");
  const needed = workers * (settings.poolSize + OTHER_CONNECTIONS);
  if (settings.pgBouncer || needed <= most) return [];
  return [
    `Under load ${workers} workers open up to ${needed} connections, but PostgreSQL allows ${most}. ` +
      'Raise its max_connections, or lower CARTWRIGHT_POOL_SIZE.',
  ];
}
