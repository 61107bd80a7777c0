import { Injectable } from '@nestjs/common';
import { invalid, type RequestContext } from '#lib/api';
import { digestOf, lockAccount, newSecret, storedFormsOf, Throttle } from '#lib/auth';
import { Database, Mailer, type Transaction } from '#lib/platform';
import { AccountMail, shopNameOf } from './account-mail.js';
import { GuestData } from './guest-data.js';
import { shopRealm } from './shop-realm.js';

/** An account that is disabled and holds a token is waiting for it. Disabling an account takes its token away. */
const MARK_VERIFIED = `
  update shop_user set verified_at = coalesce(verified_at, now()), updated_at = now(),
    enabled = enabled or email_verification_token is not null, email_verification_token = null
  where customer_id = $1`;

/** Proof that an account's e-mail address is its owner's. Methods that take `tx` need the lock on the customer. */
@Injectable()
export class Verification {
  constructor(
    private readonly database: Database,
    private readonly guestData: GuestData,
    private readonly mail: AccountMail,
    private readonly mailer: Mailer,
    private readonly throttle: Throttle,
  ) {}

  request(context: RequestContext): Promise<void> {
    return this.database.transaction(async (tx) => {
      const unverified = 'owner.id = $1 and account.enabled and account.verified_at is null';
      const account = await lockAccount(tx, shopRealm, unverified, [context.caller!.id]);
      if (!account) throw invalid('', 'This e-mail address is verified already.');
      await this.sendToken(tx, context, account.ownerId, account.email);
    });
  }

  confirm(context: RequestContext, token: string): Promise<void> {
    return this.database.transaction(async (tx) => {
      const hasToken = 'account.email_verification_token = any($1)';
      const account = await lockAccount(tx, shopRealm, hasToken, [storedFormsOf(token)]);
      if (!account) throw invalid('', 'This token is unknown or used. Ask for a new one.');
      await this.markVerified(tx, account.ownerId);
      await this.mailer.send(tx, this.mail.verified(account.email, shopNameOf(context)));
    });
  }

  async sendToken(tx: Transaction, context: RequestContext, customerId: number, email: string): Promise<void> {
    if (context.section === 'shop') await this.throttle.hit('verification', String(customerId), tx);
    const token = await this.newToken(tx, customerId);
    await this.mailer.send(tx, this.mail.verification(email, token, shopNameOf(context)));
  }

  async newToken(tx: Transaction, customerId: number): Promise<string> {
    const token = newSecret();
    const store = 'update shop_user set email_verification_token = $2 where customer_id = $1';
    await tx.query(store, [customerId, digestOf(token)]);
    return token;
  }

  async markVerified(tx: Transaction, customerId: number): Promise<void> {
    await tx.query(MARK_VERIFIED, [customerId]);
    await this.guestData.release(tx, customerId);
  }
}
