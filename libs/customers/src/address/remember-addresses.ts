import type { Transaction } from '#lib/platform';
import { POSTAL_FIELDS, type PostalAddress, postalFieldsOf } from './postal-address.js';

const COLUMNS = POSTAL_FIELDS.map((field) => field.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`));
const given = POSTAL_FIELDS.map((field) => `data ->> '${field}'`);
const logged = POSTAL_FIELDS.map((field, index) => `'${field}', ${COLUMNS[index]}`);

/** Two addresses are the same if they differ only in case and in spaces around a field. */
const likeness = (values: string[]): string =>
  `array[${values.map((value) => `lower(trim(coalesce(${value}, '')))`).join(', ')}]`;

const ADD_MISSING = `
  with missing as (
    select distinct on (${likeness(given)}) data, position
    from jsonb_array_elements($2) with ordinality given (data, position)
    where not exists (select from address where customer_id = $1 and ${likeness(COLUMNS)} = ${likeness(given)})
    order by ${likeness(given)}, position
  ), added as (
    insert into address (customer_id, ${COLUMNS.join(', ')})
    select $1, ${given.join(', ')} from missing order by position returning *
  )
  insert into address_log_entry (address_id, action, version, data)
  select id, 'create', 1, jsonb_build_object(${logged.join(', ')}) from added`;

/** Copies into a customer's address book those addresses that it lacks. Takes two statements. */
export async function rememberAddresses(
  tx: Transaction,
  customerId: number,
  addresses: readonly (PostalAddress | null)[],
): Promise<void> {
  const fields = addresses.filter((address) => address !== null).map(postalFieldsOf);
  if (fields.length === 0) return;
  // Without the lock, two orders placed at once would each add the address.
  await tx.query('select from customer where id = $1 for no key update', [customerId]);
  await tx.query(ADD_MISSING, [customerId, JSON.stringify(fields)]);
}
