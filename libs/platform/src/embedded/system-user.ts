import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`. */
export const NOBODY = { uid: 65534, gid: 65534 } as const;

export function runsAsRoot(): boolean {
  return process.getuid?.() === 0;
}

/** The first directory, from the existing `path` upwards, that `nobody` may not pass through. */
export function closedAncestor(path: string): string | undefined {
  for (let directory = realpathSync(path); ; directory = dirname(directory)) {
    const { mode, uid, gid } = statSync(directory);
    const searchBit = uid === NOBODY.uid ? 0o100 : gid === NOBODY.gid ? 0o010 : 0o001;
    if (!(mode & searchBit)) return directory;
    if (directory === dirname(directory)) return undefined;
  }
}
