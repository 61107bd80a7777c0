/** `en_US` as Intl wants it: `en-US`. */
export const languageTag = (locale: string): string => locale.replaceAll('_', '-');

/** Names codes of one kind in a given locale. A code that has no name stands for itself. */
export function displayNames(options: Intl.DisplayNamesOptions): (code: string, locale: string) => string {
  // Codes and locales both come from stored rows, which bounds the cache.
  const known = new Map<string, string>();
  return (code, locale) => {
    const key = `${locale} ${code}`;
    let name = known.get(key);
    if (name === undefined) known.set(key, (name = lookUp(code, locale, options) ?? code));
    return name;
  };
}

function lookUp(code: string, locale: string, options: Intl.DisplayNamesOptions): string | undefined {
  try {
    return new Intl.DisplayNames([languageTag(locale), 'en'], { ...options, fallback: 'none' }).of(languageTag(code));
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
