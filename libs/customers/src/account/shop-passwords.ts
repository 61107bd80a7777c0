import { Injectable } from '@nestjs/common';
import { assertValid, notFound, type RequestContext, violation } from '#lib/api';
import {
  hashPassword,
  invalidToken,
  lockAccount,
  PasswordResets,
  Passwords,
  SET_PASSWORD,
  Throttle,
  verifyPassword,
} from '#lib/auth';
import { Database } from '#lib/platform';
import type { ChangePassword } from './account-commands.js';
import { AccountMail } from './account-mail.js';
import { shopRealm } from './shop-realm.js';
import { Verification } from './verification.js';

@Injectable()
export class ShopPasswords {
  constructor(
    private readonly database: Database,
    private readonly passwords: Passwords,
    private readonly throttle: Throttle,
    mail: AccountMail,
    resets: PasswordResets,
    verification: Verification,
  ) {
    resets.offer({
      realm: shopRealm,
      tokenPath: 'token',
      mail: (to, token, shop) => mail.passwordReset(to, token, shop),
      // The token came by mail, which proves the address as well as a verification token does.
      afterReset: (tx, { ownerId }) => verification.markVerified(tx, ownerId),
    });
  }

  async change({ caller, variables }: RequestContext, input: ChangePassword): Promise<void> {
    const { id } = caller!;
    if (variables.id !== String(id)) throw notFound();
    const stored = 'select password from shop_user where customer_id = $1';
    const current = (await this.database.query<{ password: string | null }>(stored, [id])).at(0)?.password;
    const isRight = await this.throttle.guess([['password-change', String(id)]], () =>
      verifyPassword(current, input.currentPassword),
    );
    assertValid([
      ...this.passwords.violationsOfNew(input),
      ...(isRight ? [] : [violation('currentPassword', 'This is not your current password.')]),
    ]);
    const hash = await hashPassword(input.newPassword);
    await this.database.transaction(async (tx) => {
      const account = await lockAccount(tx, shopRealm, 'owner.id = $1 and account.password = $2', [id, current]);
      // Another request has changed the password meanwhile, which ended this one's token.
      if (!account) throw invalidToken();
      await tx.query(`update shop_user set ${SET_PASSWORD} where id = $1`, [account.id, hash]);
    });
  }
}
