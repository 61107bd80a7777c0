const HIDDEN = '[hidden]';

const SECRETS: [RegExp, string][] = [
  // The user, the password and the query of a URL.
  [/(:\/\/)[^\s/]{1,500}@/g, `$1${HIDDEN}@`],
  [/\?[\w%[\]-]{1,100}=[^\s"']*/g, `?${HIDDEN}`],
  [/\b(Bearer|Basic) [\w.~+/=-]{16,}/g, `$1 ${HIDDEN}`],
  [/\beyJ[\w.-]{16,}/g, HIDDEN],
  [/\b(?:sk|rk|whsec)_[\w*+/=-]{8,}/g, HIDDEN],
];

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
/** Names such as `sylius_api_shop_order_order_item_post` are long too, but have no digit and no two capitals in a row. */
const isRandom = (word: string): boolean => /\d|[A-Z]{2}/.test(word);

/** Our own messages name no secret. This is for those of drivers and libraries, which may quote a value or a URL. */
export function scrub(text: string): string {
  const known = SECRETS.reduce((rest, [pattern, replacement]) => rest.replace(pattern, replacement), text);
  return known.replace(/[\w-]{32,}/g, (word) => (isRandom(word) && !UUID.test(word) ? HIDDEN : word));
}
