import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runCommand } from './child.mjs';
import { fingerprint } from './fingerprint.mjs';

/** Runs `npm ci` in `folder`, unless its present lock file is already installed. */
export async function installPackage(folder) {
  const stamp = join(folder, 'node_modules', '.installed-lock');
  const wanted = fingerprint([pathToFileURL(join(folder, 'package-lock.json'))]);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === wanted) return;
  console.error(`Installing the packages of ${folder}`);
  await runCommand('npm', ['ci', '--no-audit', '--no-fund', '--loglevel=error'], { cwd: folder });
  writeFileSync(stamp, wanted);
}
