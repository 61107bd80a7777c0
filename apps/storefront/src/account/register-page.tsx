import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { dataOf } from '#lib/client';
import { api } from '../api/api.js';
import { ApiForm, type Values } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import { Heading } from '../layout/heading.js';
import { signIn } from './sign-in.js';

async function register({ firstName, lastName, email, password }: Values) {
  await dataOf(api.POST('/api/v2/shop/customers', { body: { firstName, lastName, email, password } }));
  // Refused where the channel wants the address verified first. The account exists all the same.
  await signIn({ email, password }).catch(() => undefined);
}

export function RegisterPage(): ReactNode {
  return (
    <div className="narrow">
      <Heading>Create an account</Heading>
      <ApiForm
        send={register}
        done="Your account is ready. To sign in, first follow the link in the mail that we have sent you."
      >
        <div className="row">
          <Field label="First name" name="firstName" autoComplete="given-name" />
          <Field label="Last name" name="lastName" autoComplete="family-name" />
        </div>
        <Field label="E-mail" name="email" type="email" autoComplete="email" />
        <Field label="Password" name="password" type="password" autoComplete="new-password" />
        <button>Create account</button>
      </ApiForm>
      <p>
        <Link to="/sign-in">I have an account</Link>
      </p>
    </div>
  );
}
