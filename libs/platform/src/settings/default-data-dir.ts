import { createHash } from 'node:crypto';
import { basename, join } from 'node:path';
import { closedAncestor, runsAsRoot } from '../embedded/system-user.js';

/** `.data`, unless the embedded PostgreSQL could not reach it; then a lasting place named after the working directory. */
export function defaultDataDir({ embedded }: { embedded: boolean }): string {
  const cwd = process.cwd();
  if (!embedded || !runsAsRoot() || !closedAncestor(cwd)) return join(cwd, '.data');
  const digest = createHash('sha256').update(cwd).digest('hex').slice(0, 8);
  return join('/var/lib/cartwright', `${basename(cwd)}-${digest}`);
}
