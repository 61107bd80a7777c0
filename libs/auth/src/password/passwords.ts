import { Injectable } from '@nestjs/common';
import { type Violation, violation } from '#lib/api';
import { Settings } from '#lib/settings';
import { hashPassword } from './password-hash.js';

export const MAX_PASSWORD_LENGTH = 254;

/** What the entities of both sections' accounts have in common. */
export interface Account {
  plainPassword?: string | null;
  password: string | null;
  passwordResetToken: string | null;
  enabled: boolean;
  tokenVersion: number;
}

export interface NewPassword {
  readonly newPassword: string;
  readonly confirmNewPassword?: string | null;
}

/** The assignments that give an account the hash in `$2`, and end all that the old password stood behind. */
export const SET_PASSWORD = `password = $2, token_version = token_version + 1,
  password_reset_token = null, password_requested_at = null, updated_at = now()`;

@Injectable()
export class Passwords {
  constructor(private readonly settings: Settings) {}

  /** Leaves a missing password to `NotBlank`. */
  violations(path: string, password: string | null | undefined): Violation[] {
    if (!password) return [];
    const { passwordMinLength } = this.settings;
    const { length } = [...password];
    const fits = length >= passwordMinLength && length <= MAX_PASSWORD_LENGTH;
    return fits ? [] : [violation(path, `Use ${passwordMinLength} to ${MAX_PASSWORD_LENGTH} characters.`)];
  }

  violationsOfNew({ newPassword, confirmNewPassword }: NewPassword): Violation[] {
    const differs = newPassword !== confirmNewPassword;
    return [
      ...this.violations('newPassword', newPassword),
      ...(differs ? [violation('newPassword', 'The password and its confirmation differ.')] : []),
    ];
  }

  /** Before an account is saved: hashes a new password. That, or being disabled, ends its tokens for good. */
  async settle(account: Account, before: Readonly<Account> | undefined): Promise<void> {
    const { plainPassword } = account;
    if (plainPassword) account.password = await hashPassword(plainPassword);
    if (before && (plainPassword || (before.enabled && !account.enabled))) {
      account.tokenVersion++;
      account.passwordResetToken = null;
    }
  }
}
