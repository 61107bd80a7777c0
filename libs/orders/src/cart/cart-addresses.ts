import { instantiate, type Violation, violation } from '#lib/api';
import { channelDirectory } from '#lib/channels';
import { Address, addressViolations, postalFieldsOf } from '#lib/customers';
import type { OrderChange } from '../change/order-change.js';
import type { UpdateCart } from './cart-commands.js';

const ROLES = ['billingAddress', 'shippingAddress'] as const;
type Addresses = Pick<UpdateCart, (typeof ROLES)[number]>;

/** An order keeps a copy of its own, which is in nobody's address book. */
export const copyOf = (address: Address): Address => instantiate(Address, postalFieldsOf(address));

export const hasAddress = (input: Addresses): boolean => ROLES.some((role) => input[role]);

export function checkAddresses({ order, context }: OrderChange, input: Addresses): Violation[] {
  if (!hasAddress(input)) return [];
  const needed = order.channel.shippingAddressInCheckoutRequired ? 'shippingAddress' : 'billingAddress';
  if (!input[needed]) return [violation('', `This channel needs a "${needed}".`)];
  const { countries } = context.snapshot.get(channelDirectory);
  return ROLES.flatMap((role) => {
    const address = input[role];
    if (!address) return [];
    const country = countries.get(address.countryCode);
    if (!country?.enabled) return [violation('', `This shop does not serve the country "${address.countryCode}".`)];
    return addressViolations(address, country).map(({ message }) => violation(role, message));
  });
}

/** The address that is left out is a copy of the other. */
export function setAddresses({ order, changes }: OrderChange, input: Addresses): void {
  for (const role of ROLES) {
    const given = (input[role] ?? input.billingAddress ?? input.shippingAddress)!;
    const present = order[role];
    if (present) Object.assign(present, postalFieldsOf(given));
    else order[role] = changes.insert(copyOf(given));
  }
}
