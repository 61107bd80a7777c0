import type { Queryable } from '#lib/platform';

/** Waits for every other transaction that has named this subject, for a rule that no constraint can hold. */
export async function takeTurns(tx: Queryable, subject: string): Promise<void> {
  await tx.query('select pg_advisory_xact_lock(hashtext($1))', [subject]);
}
