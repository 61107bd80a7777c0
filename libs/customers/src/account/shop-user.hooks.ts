import { HooksFor, type ResourceHooks, type Violation, type Write } from '#lib/api';
import { Passwords } from '#lib/auth';
import { GuestData } from './guest-data.js';
import { ShopUser } from './shop-user.entity.js';

/** An account is written through its customer. */
@HooksFor(ShopUser)
export class ShopUserHooks implements ResourceHooks<ShopUser> {
  constructor(
    private readonly guestData: GuestData,
    private readonly passwords: Passwords,
  ) {}

  validate({ plainPassword }: ShopUser): Violation[] {
    return this.passwords.violations('plainPassword', plainPassword);
  }

  async beforeSave(user: ShopUser, write: Write): Promise<void> {
    const before = write.before(user);
    await this.passwords.settle(user, before);
    // Verifying enables an account, so one that was disabled on purpose keeps no token.
    if (user.verifiedAt || (before?.enabled && !user.enabled)) user.emailVerificationToken = null;
    if (before?.verifiedAt && !user.verifiedAt) user.verifiedUntil = new Date();
  }

  async afterSave({ verifiedAt, customer }: ShopUser, { tx }: Write): Promise<void> {
    if (verifiedAt) await this.guestData.release(tx, customer.id);
  }

  beforeDelete({ customer }: ShopUser, { tx }: Write): Promise<void> {
    return this.guestData.release(tx, customer.id);
  }
}
