import type { Transaction } from '#lib/platform';

/** Like `takeTurns`, but gives false where that would wait for another transaction. */
export async function tryTurn(tx: Transaction, subject: string): Promise<boolean> {
  const lock = 'select pg_try_advisory_xact_lock(hashtext($1)) as "isMine"';
  const [{ isMine }] = await tx.query<{ isMine: boolean }>(lock, [subject]);
  return isMine;
}
