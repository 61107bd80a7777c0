import { HooksFor, type ResourceHooks, type Violation, type Write } from '#lib/api';
import { channelDirectory } from '#lib/channels';
import { Customer } from '../customer/customer.entity.js';
import { logChange, logCreation } from './address-log.js';
import { Address } from './address.entity.js';
import { addressViolations } from './postal-address.js';

const DEFAULT_IF_FIRST = 'update customer set default_address_id = $2 where id = $1 and default_address_id is null';

@HooksFor(Address)
export class AddressHooks implements ResourceHooks<Address> {
  prepare(address: Address, write: Write): void {
    const { section, caller } = write.context;
    if (section !== 'shop' || write.before(address)) return;
    address.customer = Object.assign(new Customer(), { id: caller!.id });
  }

  /** The address book may hold a country that the shop does not know; checkout refuses it. */
  validate(address: Address, { context }: Write): Violation[] {
    const country = context.snapshot.get(channelDirectory).countries.get(address.countryCode);
    return country ? addressViolations(address, country) : [];
  }

  async afterSave(address: Address, write: Write): Promise<void> {
    const { tx, context } = write;
    const before = write.before(address);
    if (before) return logChange(tx, before, address, context.caller?.email);
    await logCreation(tx, address, context.caller?.email);
    if (address.customer) await tx.query(DEFAULT_IF_FIRST, [address.customer.id, address.id]);
  }
}
