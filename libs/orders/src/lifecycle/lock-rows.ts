import type { Queryable } from '#lib/platform';

/**
 * Runs `update`, which is one statement, on rows that many orders want. It is sent without waiting for the locks.
 *
 * Several rows are first locked in the order of their ids. That has to be a statement of its own: an update in the same
 * one would start from the row as it was before the wait, and deadlock with those who are still queueing for that.
 */
export async function inLockOrder<T>(
  tx: Queryable,
  table: string,
  ids: readonly number[],
  update: () => Promise<T>,
): Promise<T> {
  if (ids.length < 2) return update();
  const lock = `select from ${table} where id = any($1::bigint[]) order by id for no key update`;
  const [, result] = await Promise.all([tx.query(lock, [ids]), update()]);
  return result;
}
