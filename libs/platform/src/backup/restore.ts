import { existsSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '#lib/settings';
import { Cluster } from '../embedded/cluster.js';
import { publish } from '../embedded/publish.js';
import { NOBODY, runsAsRoot } from '../embedded/system-user.js';
import { copyFiles } from './copy-files.js';
import { FORMAT, MANIFEST, type Manifest } from './manifest.js';

/** Unpacks a backup into an empty data directory, and gives the time at which it was made. */
export async function restore(file: string, dataDir: string): Promise<string> {
  if (existsSync(dataDir) && (await fs.readdir(dataDir)).some((name) => name !== 'lost+found')) {
    throw new UserError(`${dataDir} is not empty. Move it away, or set CARTWRIGHT_DATA_DIR to a new folder.`);
  }
  const { home, directory } = new Cluster(dataDir);
  try {
    const draft = await fs.mkdtemp(join(home, 'restore-'));
    const { createdAt } = await unpack(file, draft);
    await handToServer(draft);
    await copyFiles(join(draft, 'media'), join(dataDir, 'media'));
    await fs.rename(join(draft, 'password'), join(home, 'password'));
    // Last, so that a restore that is cut off leaves no database that lacks its files.
    publish(join(draft, 'cluster'), directory);
    await fs.rm(draft, { recursive: true });
    return createdAt;
  } catch (error) {
    for (const path of [home, join(dataDir, 'postgres'), join(dataDir, 'media')]) {
      await fs.rm(path, { recursive: true, force: true });
    }
    throw error;
  }
}

async function unpack(file: string, cwd: string): Promise<Manifest> {
  const { extract } = await import('tar');
  let manifest: Manifest;
  try {
    const filter = (_path: string, entry: object): boolean =>
      'type' in entry && (entry.type === 'File' || entry.type === 'Directory');
    // Otherwise it would go on writing after an error, while the folder is being removed.
    extract({ file, cwd, sync: true, strict: true, preserveOwner: false, filter });
    manifest = JSON.parse(await fs.readFile(join(cwd, MANIFEST), 'utf8')) as Manifest;
    await fs.access(join(cwd, 'cluster', 'backup_label'));
  } catch (cause) {
    throw new UserError(`${file} is not a whole Cartwright backup: ${(cause as Error).message}`, { cause });
  }
  if (manifest.format === FORMAT) return manifest;
  throw new UserError(`${file} holds the files of ${manifest.format}, which ${FORMAT} cannot open.`);
}

async function handToServer(draft: string): Promise<void> {
  const inside = await fs.readdir(join(draft, 'cluster'), { recursive: true });
  await fs.chmod(join(draft, 'cluster'), 0o700);
  await fs.chmod(join(draft, 'password'), 0o600);
  if (!runsAsRoot()) return;
  for (const path of ['password', 'cluster', ...inside.map((name) => join('cluster', name))]) {
    await fs.chown(join(draft, path), NOBODY.uid, NOBODY.gid);
  }
}
