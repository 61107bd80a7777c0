import { readFile, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Injectable } from '@nestjs/common';
import { Settings } from '#lib/settings';
import { writeAtomically } from './write-atomically.js';

const SEGMENT = /^[\w-][\w.-]{0,199}$/;
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ERR_FS_EISDIR']);

const isSafe = (path: string): boolean => path.length <= 500 && path.split('/').every((part) => SEGMENT.test(part));

function ignoreAbsence(error: NodeJS.ErrnoException): undefined {
  if (!ABSENT.has(error.code ?? '')) throw error;
}

/** Uploaded files, by relative paths such as `ab/cd/photo.webp`. No path leads out of `<data dir>/media`. */
@Injectable()
export class Files {
  readonly directory: string;

  constructor(settings: Settings) {
    this.directory = join(settings.dataDir, 'media');
  }

  async store(path: string, content: Uint8Array | string): Promise<void> {
    if (!isSafe(path)) {
      throw new Error(
        `Cannot store a file at ${JSON.stringify(path)}: use names of letters, digits, dots, dashes and underscores ` +
          'that do not start with a dot, separated by slashes.',
      );
    }
    await writeAtomically(join(this.directory, path), content);
  }

  /** Undefined when there is no such file, so a path from a URL can be passed as it came. */
  async read(path: string): Promise<Buffer | undefined> {
    return isSafe(path) ? readFile(join(this.directory, path)).catch(ignoreAbsence) : undefined;
  }

  async remove(path: string): Promise<void> {
    if (isSafe(path)) await rm(join(this.directory, path)).catch(ignoreAbsence);
  }
}
