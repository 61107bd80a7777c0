import { asRecord, HooksFor, MAX_EMAIL_LENGTH, type ResourceHooks, type Write } from '#lib/api';
import { canonical } from '#lib/auth';
import { Mailer } from '#lib/platform';
import { AccountMail, shopNameOf } from '../account/account-mail.js';
import { GuestData } from '../account/guest-data.js';
import type { ShopUser } from '../account/shop-user.entity.js';
import { Verification } from '../account/verification.js';
import { Customer } from './customer.entity.js';

const VOID_MAILED_TOKENS = `
  update shop_user set password_reset_token = null, email_verification_token = null where customer_id = $1`;

const UNVERIFY = `
  update shop_user set verified_at = null, verified_until = case when $2 then now() else verified_until end
  where customer_id = $1`;

/** Keeps an account in step with its customer's e-mail address. */
@HooksFor(Customer)
export class CustomerHooks implements ResourceHooks<Customer> {
  readonly needs = ['user.*'];

  constructor(
    private readonly guestData: GuestData,
    private readonly mail: AccountMail,
    private readonly mailer: Mailer,
    private readonly verification: Verification,
  ) {}

  prepare(customer: Customer): void {
    const { email, user } = customer as Partial<Customer>;
    // The copies must not add violations of their own to those of a bad address.
    const fitting = email && email.length <= MAX_EMAIL_LENGTH ? email : '';
    customer.emailCanonical = canonical(fitting);
    if (user) Object.assign(user, { username: fitting, usernameCanonical: customer.emailCanonical });
  }

  async afterSave(customer: Customer, write: Write): Promise<void> {
    const before = write.before(customer);
    if (!before?.user || !customer.user || before.emailCanonical === customer.emailCanonical) return;
    await this.moveAccount(customer, write.before(customer.user)!, before.email, write);
  }

  private async moveAccount(
    customer: Customer,
    was: Readonly<ShopUser>,
    oldEmail: string,
    write: Write,
  ): Promise<void> {
    const { tx, context } = write;
    const { id, email } = customer;
    const user = customer.user!;
    await this.mailer.send(tx, this.mail.emailChanged(oldEmail, shopNameOf(context)));
    await tx.query(VOID_MAILED_TOKENS, [id]);
    // An administrator may vouch for the new address in the same request.
    if (context.section === 'admin' && asRecord(context.body.user)?.verified === true) return;

    await tx.query(UNVERIFY, [id, was.verifiedAt !== null]);
    if (!was.verifiedAt) await this.guestData.leaveBehind(tx, id, oldEmail, was.verifiedUntil);
    // A token would enable an account that was disabled on purpose.
    if (user.enabled || user.emailVerificationToken) await this.verification.sendToken(tx, context, id, email);
  }
}
