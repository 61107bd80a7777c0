import { having, notFound } from '#lib/api';
import { Customer } from '#lib/customers';
import type { OrderChange } from '../change/order-change.js';
import { CUSTOMER_PATHS } from '../change/order-store.js';

const find = ({ finder, tx, context }: OrderChange, values: Partial<Customer>): Promise<Customer | undefined> =>
  finder.one(tx, context, Customer, { select: CUSTOMER_PATHS, where: having(values) });

export async function customerWithId(change: OrderChange, id: number): Promise<Customer> {
  const customer = await find(change, { id });
  if (!customer) throw notFound('This customer has been deleted.');
  return customer;
}

/** The customer who has this e-mail address, whatever its case, or a new one. */
export async function customerWithEmail(change: OrderChange, email: string): Promise<Customer> {
  const emailCanonical = email.toLowerCase();
  if (change.order.customer?.emailCanonical === emailCanonical) return change.order.customer;
  // Two carts may bring the same new address at once; the second waits here, and then finds the first one's row.
  await change.tx.query('insert into customer (email, email_canonical) values ($1, $2) on conflict do nothing', [
    email,
    emailCanonical,
  ]);
  return (await find(change, { emailCanonical }))!;
}
