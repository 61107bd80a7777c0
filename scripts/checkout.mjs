// Makes a fresh clone ready to run. It uses only Node's own modules, as nothing may be installed yet.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, lstatSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '..');
const BUILD_WEB = 'scripts/build-web.mjs';
const at = (...path) => join(root, ...path);
const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

/** Output goes to standard error, which leaves standard output to the command that follows. */
async function run(command, args, options) {
  const child = spawn(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  const forward = (signal) => child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);
  const [status] = await once(child, 'exit');
  process.off('SIGINT', forward).off('SIGTERM', forward);
  if (status !== 0) process.exit(status ?? 1);
}

export async function installIfNeeded() {
  // A linked node_modules belongs to another checkout, and `npm ci` would empty it.
  if (lstatSync(at('node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) return;
  const installed = readJson(at('node_modules/.package-lock.json'))?.packages ?? {};
  const wanted = Object.entries(readJson(at('package-lock.json')).packages);
  if (wanted.every(([path, entry]) => !path || entry.optional || installed[path]?.version === entry.version)) return;
  console.error('Installing dependencies...');
  const args = ['ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  await run('npm', args, { shell: process.platform === 'win32' });
}

function sourceDigest() {
  const sources = ['apps', 'libs', 'migrations'].flatMap((folder) =>
    readdirSync(at(folder), { recursive: true }).map((file) => join(folder, file)),
  );
  const hash = createHash('sha256');
  for (const file of [...sources.sort(), 'package-lock.json', 'tsconfig.json', 'tsconfig.build.json', BUILD_WEB]) {
    if (!file.endsWith('spec.ts') && statSync(at(file)).isFile()) hash.update(file).update(readFileSync(at(file)));
  }
  return hash.digest('hex');
}

export async function buildIfStale() {
  const stamp = at('dist/.source-digest');
  const digest = sourceDigest();
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  console.error('Building...');
  rmSync(at('dist'), { recursive: true, force: true });
  // Types are checked by `npm run build` and `npm run typecheck`; leaving that out here shortens the first start.
  const tsc = at('node_modules/typescript/bin/tsc');
  await Promise.all([
    run(process.execPath, [tsc, '-p', 'tsconfig.build.json', '--noCheck', '--declaration', 'false']),
    run(process.execPath, [at(BUILD_WEB)]),
  ]);
  writeFileSync(stamp, digest);
}
