import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { Logger } from '@nestjs/common';
import { UserError } from '#lib/settings';
import { closedAncestor, NOBODY, runsAsRoot } from './system-user.js';

const LASTING_PLACE = '/var/lib/cartwright';
/** Others may pass through, but not list. */
const PASSABLE = 0o711;

/** Makes `<data dir>/postgres` and gives its real path. It is a link where the server's user could not reach it. */
export function prepareHome(dataDir: string): string {
  const entry = join(dataDir, 'postgres');
  fs.mkdirSync(dataDir, { recursive: true });
  if (!fs.lstatSync(entry, { throwIfNoEntry: false })) create(dataDir, entry);

  const home = fs.realpathSync(entry);
  const closed = runsAsRoot() && closedAncestor(home);
  if (closed) {
    throw new UserError(
      `PostgreSQL runs as the user "nobody", who may not enter ${closed} on the way to ${home}. ` +
        `Move the data directory, or run: chmod o+x ${closed}`,
    );
  }
  if (home.startsWith(LASTING_PLACE) && fs.lstatSync(entry).isSymbolicLink()) {
    new Logger('PostgreSQL').warn(`The database is kept in ${home}, since only root may enter ${dataDir}.`);
  }
  return home;
}

function create(dataDir: string, entry: string): void {
  // Opening an empty directory exposes nothing. The permissions of any other are not ours to change.
  if (runsAsRoot() && fs.readdirSync(dataDir).length === 0) fs.chmodSync(dataDir, fs.statSync(dataDir).mode | 0o001);
  if (!runsAsRoot() || !closedAncestor(dataDir)) return makePassable(entry);

  makePassable(LASTING_PLACE);
  const home = fs.mkdtempSync(join(LASTING_PLACE, 'postgres-'));
  fs.chmodSync(home, PASSABLE);
  try {
    fs.symlinkSync(home, entry);
  } catch (error) {
    fs.rmdirSync(home);
    if (!fs.existsSync(entry)) throw error;
  }
}

function makePassable(directory: string): void {
  if (fs.mkdirSync(directory, { recursive: true })) fs.chmodSync(directory, PASSABLE);
}

/** The file with the server's password. Linking it into place lets only one of several first starts choose it. */
export function passwordFile(home: string): string {
  const file = join(home, 'password');
  if (fs.existsSync(file)) return file;
  const draft = `${file}-${randomBytes(6).toString('hex')}`;
  fs.writeFileSync(draft, randomBytes(24).toString('hex'), { mode: 0o600, flush: true });
  try {
    if (runsAsRoot()) fs.chownSync(draft, NOBODY.uid, NOBODY.gid);
    fs.linkSync(draft, file);
  } catch (error) {
    if (!fs.existsSync(file)) throw error;
  } finally {
    fs.rmSync(draft);
  }
  return file;
}
