import { Injectable } from '@nestjs/common';
import { notFound } from '#lib/api';
import { lockAccount } from '#lib/auth';
import { Database } from '#lib/platform';
import { GuestData } from './guest-data.js';
import { shopRealm } from './shop-realm.js';

/** The customer stays, as a guest, and gets back what was withheld from the account. */
@Injectable()
export class DeleteAccount {
  constructor(
    private readonly database: Database,
    private readonly guestData: GuestData,
  ) {}

  run(customerId: number | undefined): Promise<void> {
    return this.database.transaction(async (tx) => {
      const account = await lockAccount(tx, shopRealm, 'owner.id = $1', [customerId]);
      if (!account) throw notFound();
      await this.guestData.release(tx, account.ownerId);
      await tx.query('delete from shop_user where id = $1', [account.id]);
    });
  }
}
