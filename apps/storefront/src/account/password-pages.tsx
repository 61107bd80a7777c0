import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { dataOf } from '#lib/client';
import { api } from '../api/api.js';
import { ApiForm, type Values } from '../forms/api-form.js';
import { Field } from '../forms/field.js';
import { Heading } from '../layout/heading.js';

export function ForgottenPasswordPage(): ReactNode {
  const send = ({ email }: Values) => dataOf(api.POST('/api/v2/shop/customers/reset-password', { body: { email } }));
  return (
    <div className="narrow">
      <Heading>Forgotten password</Heading>
      <ApiForm send={send} done="If that address has an account, a mail is on its way.">
        <Field label="E-mail" name="email" type="email" autoComplete="email" />
        <button>Send me a link</button>
      </ApiForm>
    </div>
  );
}

export function ResetPasswordPage(): ReactNode {
  const params = { path: { token: useParams().token! } };
  const send = ({ newPassword, confirmNewPassword }: Values) =>
    dataOf(
      api.PATCH('/api/v2/shop/customers/reset-password/{token}', { params, body: { newPassword, confirmNewPassword } }),
    );
  return (
    <div className="narrow">
      <Heading>Choose a password</Heading>
      <ApiForm send={send} next="/sign-in">
        <Field label="New password" name="newPassword" type="password" autoComplete="new-password" />
        <Field label="Repeat it" name="confirmNewPassword" type="password" autoComplete="new-password" />
        <button>Save password</button>
      </ApiForm>
    </div>
  );
}
