import { redirect } from 'react-router';
import { dataOf } from '#lib/client';
import { api } from '../api/api.js';
import { memory } from '../api/memory.js';
import { identifierOf } from '../api/relations.js';
import type { Values } from '../forms/api-form.js';

/** A guest's cart becomes the customer's at its next request. */
export async function signIn({ email, password }: Values): Promise<void> {
  const { token, customer } = await dataOf(api.POST('/api/v2/shop/customers/token', { body: { email, password } }));
  memory.token.set(token);
  memory.customerId.set(identifierOf(customer));
}

/** A loader for the pages that a signed-in customer has no use for. */
export const guestsOnly = (): Response | null => (memory.token.get() ? redirect('/account') : null);
