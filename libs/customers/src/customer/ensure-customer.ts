import { canonical } from '#lib/auth';
import type { Transaction } from '#lib/platform';

/** Adds a guest unless a customer has this address. Of two at once the second waits, and then sees the first one's row. */
export async function ensureCustomer(tx: Transaction, email: string): Promise<void> {
  await tx.query('insert into customer (email, email_canonical) values ($1, $2) on conflict do nothing', [
    email,
    canonical(email),
  ]);
}
