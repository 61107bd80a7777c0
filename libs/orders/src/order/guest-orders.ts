import { Injectable } from '@nestjs/common';
import { GuestData, type GuestRecords } from '#lib/customers';
import type { Transaction } from '#lib/platform';

const WITHHOLD = `
  update "order" set created_by_guest = true, version = version + 1 where customer_id = $1 and not created_by_guest`;

const MOVE = `
  update "order" set customer_id = $2, version = version + 1
  where customer_id = $1 and created_by_guest and coalesce(checkout_completed_at > $3, true) returning id`;

/** Keeps orders with the e-mail address that they were placed under, until an account has verified it. */
@Injectable()
export class GuestOrders implements GuestRecords {
  constructor(guestData: GuestData) {
    guestData.include(this);
  }

  /** Those of an earlier account, since deleted, count too. */
  async withhold(tx: Transaction, customerId: number): Promise<void> {
    await tx.query(WITHHOLD, [customerId]);
  }

  async move(tx: Transaction, fromId: number, toId: number, since: Date | null): Promise<number> {
    return (await tx.query(MOVE, [fromId, toId, since])).length;
  }
}
