import { Injectable } from '@nestjs/common';
import { canonical } from '#lib/auth';
import type { Transaction } from '#lib/platform';

/** What a higher lib keeps about guests, and shows to an account only once its e-mail address is verified. */
export interface GuestRecords {
  /** An account is being registered for this customer: all that they have so far counts as a guest's. */
  withhold(tx: Transaction, customerId: number): Promise<void>;
  /** Moves what guests made after `since`, or ever if that is null, to another customer. Gives how many it moved. */
  move(tx: Transaction, fromId: number, toId: number, since: Date | null): Promise<number>;
}

const SET_ASIDE = `
  with addresses as (update address set customer_id = null where customer_id = $1 returning id),
  guest as (
    select first_name, last_name, phone_number, birthday, gender, group_id, default_address_id,
      array(select id from addresses) as address_ids
    from customer where id = $1
  ), blanked as (
    update customer set phone_number = null, birthday = null, gender = default, group_id = null, default_address_id = null
    where id = $1
  )
  update shop_user set guest_data = (select jsonb_strip_nulls(to_jsonb(guest)) from guest) where customer_id = $1`;

/** What the customer has filled in since then stays. */
const GIVE_BACK = `
  with held as (select guest_data from shop_user where customer_id = $1 and guest_data is not null),
  cleared as (update shop_user set guest_data = null where customer_id = $1 and guest_data is not null),
  addresses as (
    update address set customer_id = $2
    where id in (select jsonb_array_elements_text(guest_data -> 'address_ids')::bigint from held)
  )
  update customer set
    first_name = coalesce(customer.first_name, guest.first_name),
    last_name = coalesce(customer.last_name, guest.last_name),
    phone_number = coalesce(customer.phone_number, guest.phone_number),
    birthday = coalesce(customer.birthday, guest.birthday),
    gender = coalesce(nullif(customer.gender, 'u'), guest.gender),
    group_id = coalesce(customer.group_id, (select id from customer_group where id = guest.group_id)),
    default_address_id = coalesce(customer.default_address_id, guest.default_address_id)
  from held, jsonb_populate_record(null::customer, held.guest_data) guest
  where customer.id = $2 returning customer.id`;

/**
 * Anyone can register any e-mail address, so what the shop knew under it stays out of the account's sight until the
 * address is verified. Hold the lock on the customer.
 */
@Injectable()
export class GuestData {
  private readonly records: GuestRecords[] = [];

  include(records: GuestRecords): void {
    this.records.push(records);
  }

  async withhold(tx: Transaction, customerId: number): Promise<void> {
    await tx.query(SET_ASIDE, [customerId]);
    for (const records of this.records) await records.withhold(tx, customerId);
  }

  async release(tx: Transaction, customerId: number): Promise<void> {
    await tx.query(GIVE_BACK, [customerId, customerId]);
  }

  /**
   * The account has moved on from an address that it never verified. What belongs to that address goes to a guest
   * customer: verifying the next one must not unlock it.
   */
  async leaveBehind(tx: Transaction, customerId: number, email: string, since: Date | null): Promise<void> {
    const [guest] = await tx.query<{ id: number }>(
      'insert into customer (email, email_canonical) values ($1, $2) returning id',
      [email, canonical(email)],
    );
    let moved = (await tx.query(GIVE_BACK, [customerId, guest.id])).length;
    for (const records of this.records) moved += await records.move(tx, customerId, guest.id, since);
    if (moved === 0) await tx.query('delete from customer where id = $1', [guest.id]);
  }
}
