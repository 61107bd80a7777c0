import { MAJOR_VERSION } from '../embedded/installed-binaries.js';

export const MANIFEST = 'cartwright-backup.json';

export interface Manifest {
  readonly createdAt: string;
  /** PostgreSQL's files suit only the same major version on the same kind of machine. */
  readonly format: string;
}

export const FORMAT = `PostgreSQL ${MAJOR_VERSION} on ${process.platform}-${process.arch}`;
