/** All values of a parameter, written `a=x`, `a[]=x` or `a[0]=x`. */
export function valuesOf(query: URLSearchParams, name: string): string[] {
  const values: string[] = [];
  for (const [key, value] of query) {
    if (key === name || (key.startsWith(name) && /^\[\d*\]$/.test(key.slice(name.length)))) values.push(value);
  }
  return values;
}
