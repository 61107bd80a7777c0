import { having, notFound } from '#lib/api';
import { canonical } from '#lib/auth';
import { Customer, ensureCustomer } from '#lib/customers';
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
  const emailCanonical = canonical(email);
  if (change.order.customer?.emailCanonical === emailCanonical) return change.order.customer;
  await ensureCustomer(change.tx, email);
  return (await find(change, { emailCanonical }))!;
}
