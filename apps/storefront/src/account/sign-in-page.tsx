import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ApiForm } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import { Heading } from '../layout/heading.js';
import { signIn } from './sign-in.js';

export function SignInPage(): ReactNode {
  return (
    <div className="narrow">
      <Heading>Sign in</Heading>
      <ApiForm send={signIn} next="/account" explain={{ 401: 'The e-mail address or the password is wrong.' }}>
        <Field label="E-mail" name="email" type="email" autoComplete="email" />
        <Field label="Password" name="password" type="password" autoComplete="current-password" />
        <button>Sign in</button>
      </ApiForm>
      <p>
        <Link to="/register">Create an account</Link> · <Link to="/reset-password">Forgotten password</Link>
      </p>
    </div>
  );
}
