import { randomBytes } from 'node:crypto';
import { isEmail } from 'class-validator';
import type { ApiModels } from '#lib/api';
import { canonical, hashPassword, MAX_PASSWORD_LENGTH } from '#lib/auth';
import type { Transaction } from '#lib/platform';
import { type Settings, UserError } from '#lib/settings';
import { storeFixtures } from '../fixtures/store-fixtures.js';
import { lockSetup } from './first-channel.js';

export interface Login {
  readonly email: string;
  readonly password: string;
}

/** Hexadecimal, so that it can be pasted into a shell or a JSON string as it is. */
export function randomPassword({ passwordMinLength }: Settings): string {
  return randomBytes(Math.max(12, Math.ceil(passwordMinLength / 2))).toString('hex');
}

/** `names` say where each value came from, for the refusal. */
export function checkLogin({ email, password }: Login, { passwordMinLength }: Settings, names: Login): void {
  if (/[\s"]/.test(email) || !isEmail(email)) {
    throw new UserError(`${names.email} must be an e-mail address, but is ${JSON.stringify(email)}.`);
  }
  const { length } = [...password];
  if (length < passwordMinLength || length > MAX_PASSWORD_LENGTH) {
    throw new UserError(`${names.password} must be ${passwordMinLength} to ${MAX_PASSWORD_LENGTH} characters long.`);
  }
}

/** Creates an administrator with full access. One who exists gets the password, is enabled and is signed out. */
export async function saveAdministrator(
  tx: Transaction,
  models: ApiModels,
  { email, password }: Login,
): Promise<'created' | 'reset'> {
  await lockSetup(tx);
  const hashed = await hashPassword(password);
  const reset = await tx.query(
    `update admin_user
     set password = $2, enabled = true, token_version = token_version + 1,
         password_reset_token = null, password_requested_at = null, updated_at = now()
     where email_canonical = $1 returning id`,
    [canonical(email), hashed],
  );
  if (reset.length > 0) return 'reset';

  const namesakes = await tx.query('select from admin_user where username_canonical = $1', [canonical(email)]);
  if (namesakes.length > 0) {
    throw new UserError(`"${email}" is an administrator's user name. Give that administrator's e-mail address.`);
  }
  await storeFixtures(tx, models, {
    AdminUser: { administrator: { email, password: hashed, enabled: true, localeCode: 'en_US' } },
  });
  return 'created';
}
