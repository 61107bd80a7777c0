import Negotiator from 'negotiator';

const languageOf = (code: string): string => code.split('_')[0];

/** The available locale that suits an `Accept-Language` best: for each wish in turn, that locale or its language. */
export function bestLocale(acceptLanguage: string, available: readonly string[]): string | undefined {
  // Clients write both "de-DE" and "de_DE".
  const wishes = new Negotiator({ headers: { 'accept-language': acceptLanguage.replaceAll('_', '-') } }).languages();
  for (const wish of wishes.map((tag) => tag.replaceAll('-', '_').toLowerCase())) {
    const match =
      available.find((code) => code.toLowerCase() === wish) ??
      available.find((code) => languageOf(code) === languageOf(wish));
    if (match) return match;
  }
  return undefined;
}
