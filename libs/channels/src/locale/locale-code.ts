import { Satisfies } from '#lib/api';
import { languageTag } from './display-names.js';

const LANGUAGE_SCRIPT_REGION = /^[a-z]{2,3}(_[A-Z][a-z]{3})?(_([A-Z]{2}|\d{3}))?$/;

export const UNKNOWN_LOCALE = 'Use a known locale code, like "en_US".';

/** Whether ICU has data for this very locale. For one it lacks, it resolves to a more general one. */
export function isLocaleCode(code: string): boolean {
  if (!LANGUAGE_SCRIPT_REGION.test(code)) return false;
  const tag = languageTag(code);
  const resolved = new Intl.NumberFormat(tag).resolvedOptions().locale;
  // Some languages stand in for their home region: nb_NO resolves to nb.
  return tag === resolved || tag === `${resolved}-${new Intl.Locale(resolved).maximize().region ?? ''}`;
}

/** Leaves the empty string to `NotBlank`. */
export const IsLocaleCode = (): PropertyDecorator =>
  Satisfies<string>((code) => code === '' || isLocaleCode(code), UNKNOWN_LOCALE);
