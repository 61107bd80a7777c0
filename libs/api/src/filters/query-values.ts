/** All values of a parameter, written `a=x`, `a[]=x` or `a[0]=x`. */
export function valuesOf(query: URLSearchParams, name: string): string[] {
  const values: string[] = [];
  for (const [key, value] of query) {
    if (key === name || (key.startsWith(name) && /^\[\d*\]$/.test(key.slice(name.length)))) values.push(value);
  }
  return values;
}

/** A text if the parameter is written once and without brackets, and otherwise a list. */
export function valueOf(query: URLSearchParams, name: string): string | string[] | undefined {
  const values = valuesOf(query, name);
  if (values.length > 0) return values.length === 1 && query.has(name) ? values[0] : values;
  // `a[exists]` is the older spelling of `exists[a]`.
  return name.startsWith('exists[') ? (query.get(`${name.slice(7, -1)}[exists]`) ?? undefined) : undefined;
}

/** The name of the parameter that a key of the query string belongs to. */
export const parameterOf = (key: string): string =>
  key.replace(/\[\d*\]$/, '').replace(/^([^[]+)\[exists\]$/, 'exists[$1]');

/** The non-empty texts in a parameter's value, which a schema or a provider may have converted. */
export function textsOf(value: unknown): string[] {
  return [value].flat().flatMap((each) => {
    if (each instanceof Date) return each.toISOString();
    if (typeof each === 'string') return each === '' ? [] : each;
    return typeof each === 'number' || typeof each === 'boolean' ? String(each) : [];
  });
}

/** `a, b,` gives `a` and `b`. */
export const namesIn = (list: string): string[] =>
  list
    .split(',')
    .map((name) => name.trim())
    .filter(Boolean);
