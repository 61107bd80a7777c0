import { constants, existsSync } from 'node:fs';
import * as fs from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../user-error.js';
import { copyCluster } from './base-backup.js';
import { publish } from './binaries.js';
import { Cluster } from './cluster.js';
import { EmbeddedPostgres } from './embedded-postgres.js';
import { MAJOR_VERSION } from './installed-binaries.js';
import { NOBODY, runsAsRoot } from './system-user.js';

const MANIFEST = 'cartwright-backup.json';

interface Manifest {
  readonly createdAt: string;
  /** PostgreSQL's files suit only the same major version on the same kind of machine. */
  readonly format: string;
}

const FORMAT = `PostgreSQL ${MAJOR_VERSION} on ${process.platform}-${process.arch}`;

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

/** An uploaded file never changes, so one that has been copied is left alone. */
async function copyFiles(from: string, to: string): Promise<void> {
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
