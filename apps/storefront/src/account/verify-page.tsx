import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { dataOf } from '#lib/client';
import { api } from '../api/api.js';
import { ApiForm } from '../forms/api-form.js';
import { Heading } from '../layout/heading.js';

/** It waits for a click, since a mail scanner that opens the link would use the token up. */
export function VerifyPage(): ReactNode {
  const params = { path: { token: useParams().token! } };
  const send = () => dataOf(api.PATCH('/api/v2/shop/customers/verify/{token}', { params }));
  return (
    <div className="narrow">
      <Heading>Verify your e-mail address</Heading>
      <ApiForm send={send} next="/account">
        <button>Verify</button>
      </ApiForm>
    </div>
  );
}
