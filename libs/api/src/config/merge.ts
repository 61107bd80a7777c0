export type Tree = Record<string, unknown>;

const UNSET = / +\(unset\)$/;

/** Filters, rules, hooks and normalizers are written as object literals too, but each is one value. */
const METHODS = ['apply', 'test', 'run', 'normalize'];

export function isTree(value: unknown): value is Tree {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  const isLiteral = prototype === null || Object.getPrototypeOf(prototype) === null;
  return isLiteral && !METHODS.some((method) => typeof (value as Tree)[method] === 'function');
}

/** `filters` for both `filters` and `filters (unset)`. */
export const plainKey = (key: string): string => key.replace(UNSET, '');

/**
 * Maps merge, lists concatenate, and otherwise the override wins. A key written `name (unset)` first deletes `name`.
 * The result shares no map or list with the override.
 */
export function merge(inherited: unknown, override: unknown): unknown {
  if (Array.isArray(override)) {
    const added = override.map((entry) => merge(undefined, entry));
    return Array.isArray(inherited) ? [...(inherited as unknown[]), ...added] : added;
  }
  if (!isTree(override)) return override;
  const merged = new Map(isTree(inherited) ? Object.entries(inherited) : []);
  for (const [written, value] of Object.entries(override)) {
    const key = plainKey(written);
    if (key !== written) merged.delete(key);
    if (value !== undefined && (key === written || value !== null)) merged.set(key, merge(merged.get(key), value));
  }
  return Object.fromEntries(merged);
}

export const copy = <T>(value: T): T => merge(undefined, value) as T;
