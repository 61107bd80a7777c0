import { Satisfies } from '#lib/api';

const currencies = new Set(Intl.supportedValuesOf('currency'));

export const isCurrencyCode = (code: string): boolean => currencies.has(code);

/** Leaves the empty string to `NotBlank`. */
export const IsCurrencyCode = (): PropertyDecorator =>
  Satisfies<string>((code) => code === '' || isCurrencyCode(code), 'Use an ISO 4217 currency code, like "USD".');
