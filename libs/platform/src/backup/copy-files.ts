import { constants } from 'node:fs';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';

/** An uploaded file never changes, so one that has been copied is left alone. */
export async function copyFiles(from: string, to: string): Promise<void> {
  const skip = (error: NodeJS.ErrnoException): [] => {
    if (error.code === 'ENOENT' || error.code === 'EEXIST') return [];
    throw error;
  };
  await fs.mkdir(to, { recursive: true });
  for (const entry of await fs.readdir(from, { withFileTypes: true }).catch(skip)) {
    const [source, copy] = [join(from, entry.name), join(to, entry.name)];
    if (entry.isDirectory()) await copyFiles(source, copy);
    else if (!entry.name.startsWith('.')) await fs.copyFile(source, copy, constants.COPYFILE_EXCL).catch(skip);
  }
}
