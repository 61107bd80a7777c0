import type { Queryable } from '#lib/platform';
import type { Address } from './address.entity.js';
import { POSTAL_FIELDS, postalFieldsOf } from './postal-address.js';

const APPEND = `
  insert into address_log_entry (address_id, action, version, data, username)
  select $1, $2, coalesce(max(version), 0) + 1, $3, $4 from address_log_entry where address_id = $1`;

const BEGIN_LATE = `
  insert into address_log_entry (address_id, action, version, data, logged_at)
  select $1, 'create', 1, $2, $3 where not exists (select from address_log_entry where address_id = $1)`;

export async function logCreation(tx: Queryable, address: Address, username?: string): Promise<void> {
  await tx.query(APPEND, [address.id, 'create', postalFieldsOf(address), username]);
}

/** Logs the fields that differ. Hold the lock on the address. */
export async function logChange(tx: Queryable, before: Address, after: Address, username?: string): Promise<void> {
  const changed = POSTAL_FIELDS.filter((field) => before[field] !== after[field]);
  if (changed.length === 0) return;
  // Checkout logs nothing, so an order's address gets its first entry when it is first corrected.
  await tx.query(BEGIN_LATE, [before.id, postalFieldsOf(before), before.createdAt]);
  const data = Object.fromEntries(changed.map((field) => [field, after[field]]));
  await tx.query(APPEND, [after.id, 'update', data, username]);
}
