import { isISO31661Alpha2 } from 'class-validator';
import { Satisfies } from '#lib/api';

const isCountryCode = (code: string): boolean => /^[A-Z]{2}$/.test(code) && isISO31661Alpha2(code);

/** Leaves the empty string to `NotBlank`. */
export const IsCountryCode = (): PropertyDecorator =>
  Satisfies<string>((code) => code === '' || isCountryCode(code), 'Use an ISO 3166-1 country code, like "US".');
