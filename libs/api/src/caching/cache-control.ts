import type { OperationModel } from '../model/operation-model.js';

/** How long a shared cache keeps an answer if it is told of changes, and the operation names no time. */
const PURGED_MAX_AGE = 3600;
const SECRET = /token|hash|secret/i;

const isUnderSecret = ({ route }: OperationModel): boolean => route.variables.some((name) => SECRET.test(name));

/** Whether what it reads belongs to someone: it takes signing in, or its path holds a secret. */
export const isPersonal = (operation: OperationModel): boolean =>
  operation.section !== 'shop' || operation.access !== 'public' || isUnderSecret(operation);

/** Whether it has a rule that each request must pass. */
export const isGuarded = ({ callerGuard, objectGuard, links }: OperationModel): boolean =>
  Boolean(callerGuard ?? objectGuard) || links.some(({ parent }) => parent?.guard);

/** Whether a shared cache may keep its anonymous answers. No setting makes that true of a personal operation. */
export function isShared(operation: OperationModel): boolean {
  const { cacheHeaders, method } = operation;
  const isWanted = cacheHeaders?.public ?? cacheHeaders?.sharedMaxAge != null;
  return isWanted && method === 'GET' && !isPersonal(operation) && !isGuarded(operation);
}

export interface CacheControl {
  readonly anonymous: string;
  readonly authorized: string;
}

/** The header's values for the successes of a GET. */
export function cacheControlOf(operation: OperationModel, isPurged: boolean): CacheControl {
  const { maxAge, sharedMaxAge, staleWhileRevalidate, staleIfError } = operation.cacheHeaders ?? {};
  const stale = { 'stale-while-revalidate': staleWhileRevalidate, 'stale-if-error': staleIfError };
  // A lifetime that was meant for a whole section must not make a browser show yesterday's cart.
  const isKept = maxAge != null && !isUnderSecret(operation);
  const authorized = isKept ? directives('private', { 'max-age': maxAge, ...stale }) : 'private, no-cache';
  if (!isShared(operation)) return { anonymous: authorized, authorized };

  const ages = { 'max-age': maxAge ?? 0, 's-maxage': sharedMaxAge ?? (isPurged ? PURGED_MAX_AGE : undefined) };
  return { anonymous: directives('public', { ...ages, ...stale }), authorized };
}

function directives(scope: string, seconds: Record<string, number | undefined>): string {
  const given = Object.entries(seconds).filter(([, value]) => value != null);
  return [scope, ...given.map(([name, value]) => `${name}=${value}`)].join(', ');
}
