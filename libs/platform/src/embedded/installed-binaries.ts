import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';
import { closedAncestor, runsAsRoot } from './system-user.js';

/** A data directory opens only in the major version that made it. */
export const MAJOR_VERSION = 18;

const DEBIAN = `/usr/lib/postgresql/${MAJOR_VERSION}/bin`;
const PROGRAMS = ['postgres', 'initdb', 'pg_ctl', 'pg_config'];
/** The migrations need them, and some systems package them apart from the server. */
const EXTENSIONS = ['pg_trgm', 'unaccent'];

/** The programs' directory of a PostgreSQL that is installed on this machine and can stand in for the packaged one. */
export function installedBinaries(searchPath = process.env.PATH ?? ''): string | undefined {
  return [...searchPath.split(delimiter).filter(isAbsolute), DEBIAN].find(suits);
}

function suits(directory: string): boolean {
  if (!PROGRAMS.every((program) => existsSync(join(directory, program)))) return false;
  if (runsAsRoot() && closedAncestor(directory)) return false;
  const { status, stdout } = spawnSync(join(directory, 'pg_config'), ['--version', '--sharedir'], { encoding: 'utf8' });
  if (status !== 0) return false;
  const [version, shared] = stdout.split('\n');
  return (
    version.startsWith(`PostgreSQL ${MAJOR_VERSION}.`) &&
    EXTENSIONS.every((name) => existsSync(join(shared, 'extension', `${name}.control`)))
  );
}
