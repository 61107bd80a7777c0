import { type Violation, violation } from '#lib/api';
import type { Country } from '#lib/channels';
import type { Address } from './address.entity.js';

export const POSTAL_FIELDS = [
  'firstName',
  'lastName',
  'phoneNumber',
  'company',
  'street',
  'city',
  'postcode',
  'countryCode',
  'provinceCode',
  'provinceName',
] as const;

export type PostalAddress = Pick<Address, (typeof POSTAL_FIELDS)[number]>;

/** What an address says, apart from whose it is and when it was written. */
export function postalFieldsOf(address: PostalAddress): PostalAddress {
  return Object.fromEntries(POSTAL_FIELDS.map((field) => [field, address[field]])) as PostalAddress;
}

/** An address names one of its country's provinces, or none if the country has none. */
export function addressViolations({ provinceCode }: PostalAddress, { code, provinces }: Country): Violation[] {
  if (provinces.length === 0) {
    return provinceCode ? [violation('', `The country "${code}" has no provinces, so leave "provinceCode" out.`)] : [];
  }
  if (provinces.some((province) => province.code === provinceCode)) return [];
  return [violation('', `"provinceCode" must be a province of "${code}", such as "${provinces[0].code}".`)];
}
