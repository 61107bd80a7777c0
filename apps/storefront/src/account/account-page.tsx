import type { ReactNode } from 'react';
import { Link, type LoaderFunctionArgs, redirect, useLoaderData, useNavigate } from 'react-router';
import { dataOf, type Result } from '#lib/client';
import { api } from '../api/api.js';
import { memory, signOut } from '../api/memory.js';
import { Heading } from '../layout/heading.js';
import { pageOf, Pager } from '../layout/pager.js';
import { useMoney } from '../layout/shop.js';
import { orderPath } from '../order/order.js';
import { StateTag } from '../order/state-tag.js';

interface Account {
  customer: Result<'sylius_api_shop_customer_get'>;
  orders: Result<'sylius_api_shop_order_get_collection'>;
}

export async function loadAccount({ request }: LoaderFunctionArgs): Promise<Account | Response> {
  const id = memory.customerId.get();
  if (!id) return redirect('/sign-in');
  const page = pageOf(new URL(request.url).searchParams);
  const [customer, orders] = await Promise.all([
    dataOf(api.GET('/api/v2/shop/customers/{id}', { params: { path: { id } } })),
    dataOf(api.GET('/api/v2/shop/orders', { params: { query: { page } } })),
  ]);
  return { customer, orders };
}

export function AccountPage(): ReactNode {
  const { customer, orders } = useLoaderData<typeof loadAccount>();
  const money = useMoney();
  const navigate = useNavigate();
  const placed = orders['hydra:member'].filter(({ state }) => state !== 'cart');

  function leave() {
    signOut();
    void navigate('/');
  }
  return (
    <div className="narrow">
      <Heading>Your account</Heading>
      <p>
        {customer.fullName} <small>{customer.email}</small>
      </p>
      <button className="secondary" onClick={leave}>
        Sign out
      </button>
      <h2>Orders</h2>
      {placed.length === 0 && <p className="quiet">You have not ordered anything yet.</p>}
      <ul className="orders" aria-label="Orders">
        {placed.map(({ tokenValue, number, state, itemsSubtotal }) => (
          <li key={tokenValue}>
            <Link to={orderPath(tokenValue)}>Order {number}</Link> <StateTag state={state} />
            <span>Items {money(itemsSubtotal)}</span>
          </li>
        ))}
      </ul>
      <Pager view={orders['hydra:view']} />
    </div>
  );
}
