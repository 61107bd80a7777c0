import { Injectable } from '@nestjs/common';
import { assertValid, invalid, type RequestContext, violation } from '#lib/api';
import { accountsOf, canonical, clientOf, hashPassword, Passwords, Throttle } from '#lib/auth';
import { currentChannel } from '#lib/channels';
import { Database, Mailer, type Transaction } from '#lib/platform';
import type { RegisterShopUser } from './account-commands.js';
import { AccountMail } from './account-mail.js';
import { GuestData } from './guest-data.js';
import { shopRealm } from './shop-realm.js';
import { Verification } from './verification.js';

const TAKEN = 'This e-mail address has an account already. Sign in, or ask for a new password.';

const ADD_ACCOUNT = `
  insert into shop_user (customer_id, username, username_canonical, password, enabled) values ($1, $2, $3, $4, $5)
  on conflict do nothing returning id`;

const FILL_PROFILE = `
  update customer set email = $2, first_name = $3, last_name = $4, subscribed_to_newsletter = $5, updated_at = now()
  where id = $1`;

@Injectable()
export class Registration {
  constructor(
    private readonly database: Database,
    private readonly guestData: GuestData,
    private readonly mail: AccountMail,
    private readonly mailer: Mailer,
    private readonly passwords: Passwords,
    private readonly throttle: Throttle,
    private readonly verification: Verification,
  ) {}

  async register(context: RequestContext, input: RegisterShopUser): Promise<void> {
    const { name: shop, accountVerificationRequired: mustVerify } = currentChannel(context);
    const { email, firstName, lastName, subscribedToNewsletter } = input;
    // The refusal tells who has an account, so a client gets only so many.
    const isFree = await this.throttle.guess([['taken-email', clientOf(context)]], () => this.isFree(email));
    assertValid([
      ...(isFree ? [] : [violation('email', TAKEN)]),
      ...this.passwords.violations('password', input.password),
    ]);
    const hash = await hashPassword(input.password);

    await this.database.transaction(async (tx) => {
      const { id, wasGuest } = await lockOrAddCustomer(tx, email);
      const added = await tx.query(ADD_ACCOUNT, [id, email, canonical(email), hash, !mustVerify]);
      if (added.length === 0) throw invalid('email', TAKEN);
      if (wasGuest) await this.guestData.withhold(tx, id);
      await tx.query(FILL_PROFILE, [id, email, firstName, lastName, subscribedToNewsletter]);
      const token = await this.verification.newToken(tx, id);
      await this.mailer.send(tx, this.mail.welcome(email, mustVerify ? undefined : token, shop));
      if (mustVerify) await this.mailer.send(tx, this.mail.verification(email, token, shop));
    });
  }

  private async isFree(email: string): Promise<boolean> {
    const holders = `select from ${accountsOf(shopRealm)} where owner.email_canonical = $1`;
    return (await this.database.query(holders, [canonical(email)])).length === 0;
  }
}

/** PostgreSQL leaves `xmax` at zero on a row that the statement inserted rather than updated. */
async function lockOrAddCustomer(tx: Transaction, email: string): Promise<{ id: number; wasGuest: boolean }> {
  const [customer] = await tx.query<{ id: number; wasGuest: boolean }>(
    `insert into customer (email, email_canonical) values ($1, $2)
     on conflict (email_canonical) do update set updated_at = now() returning id, xmax <> 0 as "wasGuest"`,
    [email, canonical(email)],
  );
  return customer;
}
