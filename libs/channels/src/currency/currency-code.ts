import { Satisfies } from '#lib/api';

const currencies = new Set(Intl.supportedValuesOf('currency'));

/** Leaves the empty string to `NotBlank`. */
export const IsCurrencyCode = (): PropertyDecorator =>
  Satisfies<string>((code) => code === '' || currencies.has(code), 'Use an ISO 4217 currency code, like "USD".');
