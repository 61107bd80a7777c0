import type { Section } from '#lib/api';
import type { Transaction } from '#lib/platform';

/** The accounts of one section. Both sections' tables have the columns that this lib's statements name. */
export interface Realm {
  readonly section: Section;
  readonly table: string;
  /** Whom an account is for. That row holds the e-mail address, and may be the account's own. */
  readonly owner: {
    readonly table: string;
    /** The account's column that holds the owner's id. */
    readonly column: string;
    /** An answer names the owner under this key, by an IRI in this collection. */
    readonly key: string;
    readonly collection: string;
  };
}

/** The form in which e-mail addresses and usernames are looked up and kept unique. */
export const canonical = (name: string): string => name.toLowerCase();

/** A FROM item with the aliases `account` and `owner`. */
export const accountsOf = ({ table, owner }: Realm): string =>
  `${table} account join ${owner.table} owner on owner.id = account.${owner.column}`;

export interface LockedAccount {
  readonly id: number;
  readonly ownerId: number;
  readonly email: string;
}

/** Every change to an account holds the lock on its owner, as an update through the API does. */
export async function lockAccount(
  tx: Transaction,
  realm: Realm,
  condition: string,
  values: unknown[],
): Promise<LockedAccount | undefined> {
  const find = `select account.id, owner.id as "ownerId", owner.email from ${accountsOf(realm)} where ${condition}`;
  const locked = (await tx.query<LockedAccount>(`${find} for no key update of owner`, values)).at(0);
  // A statement that waited for the lock has seen the account as it was before.
  return locked && (await tx.query<LockedAccount>(find, values)).find(({ id }) => id === locked.id);
}
