import { existsSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '#lib/settings';
import { Cluster } from '../embedded/cluster.js';
import { EmbeddedPostgres } from '../embedded/embedded-postgres.js';
import { copyCluster } from './base-backup.js';
import { copyFiles } from './copy-files.js';
import { FORMAT, MANIFEST, type Manifest } from './manifest.js';

/** Writes the embedded database and the uploaded files to one archive. The shop may be serving meanwhile. */
export async function backUp(dataDir: string, file: string): Promise<void> {
  if (!existsSync(join(dataDir, 'postgres', 'cluster'))) {
    throw new UserError(`There is no database in ${dataDir}. Set CARTWRIGHT_DATA_DIR to the shop's data directory.`);
  }
  if (existsSync(file)) throw new UserError(`${file} exists already. Choose another name.`);
  const draft = await fs.mkdtemp(join(dirname(resolve(file)), '.cartwright-backup-')).catch((cause: Error) => {
    throw new UserError(`Cannot write ${file}: ${cause.message}`, { cause });
  });
  try {
    const entries = await gather(dataDir, draft);
    const archive = join(draft, 'archive');
    const { create } = await import('tar');
    await create({ file: archive, cwd: draft, gzip: { level: 1 }, portable: true }, entries);
    const written = await fs.open(archive, 'r+');
    await written.chmod(0o600);
    await written.sync().finally(() => written.close());
    await fs.rename(archive, file);
  } finally {
    await fs.rm(draft, { recursive: true, force: true });
  }
}

async function gather(dataDir: string, draft: string): Promise<string[]> {
  const postgres = await EmbeddedPostgres.acquire(dataDir);
  try {
    const { home, directory } = new Cluster(dataDir);
    // The first copy keeps the files that are deleted meanwhile, and the second gets those that are added.
    await copyFiles(join(dataDir, 'media'), join(draft, 'media'));
    await copyCluster(postgres.url, directory, join(draft, 'cluster'));
    await copyFiles(join(dataDir, 'media'), join(draft, 'media'));
    await fs.copyFile(join(home, 'password'), join(draft, 'password'));
  } finally {
    await postgres.release();
  }
  const manifest: Manifest = { createdAt: new Date().toISOString(), format: FORMAT };
  await fs.writeFile(join(draft, MANIFEST), JSON.stringify(manifest));
  return [MANIFEST, 'password', 'cluster', 'media'];
}
