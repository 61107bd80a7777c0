import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { UserError } from '#lib/settings';
import { defineCommand } from './command.js';

const PACKAGE = 'cartwright-commerce';

interface Manifest {
  version: string;
  dependencies?: Record<string, string>;
}

const manifestIn = (folder: string): Manifest =>
  JSON.parse(new TextDecoder().decode(readFileSync(join(folder, 'package.json')))) as Manifest;

/** The new shop gets Cartwright from where this copy came: a registry, a git URL, a tarball or a clone. */
function dependencyOn(root: string, shop: string): string {
  const local = (path: string): string => `file:${relative(shop, path).replaceAll(sep, '/')}`;
  if (basename(dirname(root)) !== 'node_modules') return local(root);
  const project = join(root, '../..');
  const source = existsSync(join(project, 'package.json')) ? manifestIn(project).dependencies?.[PACKAGE] : undefined;
  if (source?.startsWith('file:')) return local(resolve(project, source.slice('file:'.length)));
  return source ?? `^${manifestIn(root).version}`;
}

function isFree(path: string): boolean {
  return !existsSync(path) || (statSync(path).isDirectory() && readdirSync(path).every((name) => name === '.git'));
}

function writeShop(shop: string): void {
  const root = dirname(createRequire(import.meta.url).resolve(`${PACKAGE}/package.json`));
  cpSync(join(root, 'examples/starter-shop'), shop, { recursive: true });
  const name =
    basename(shop)
      .toLowerCase()
      .match(/[a-z\d]+/g)
      ?.join('-') ?? 'shop';
  const manifest = { ...manifestIn(shop), name, dependencies: { [PACKAGE]: dependencyOn(root, shop) } };
  writeFileSync(join(shop, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  // npm leaves a .gitignore out of a package.
  writeFileSync(join(shop, '.gitignore'), 'node_modules\ndist\n.data\n.env\n');
}

export const init = defineCommand({
  summary: 'Write a small shop of your own, which depends on this package.',
  operands: ['DIR'],
  run(_, [dir]) {
    const shop = resolve(dir);
    try {
      if (!isFree(shop)) throw new UserError(`${dir} is in use. Name a new or an empty folder.`);
      writeShop(shop);
    } catch (cause) {
      const { syscall, message } = cause as NodeJS.ErrnoException;
      throw syscall ? new UserError(`Cannot write the shop to ${dir}: ${message}`, { cause }) : cause;
    }
    console.log(
      `Wrote a shop to ${dir}. To serve it with demo data, run in that folder:\n\n  npm install\n  npm start -- --demo`,
    );
    return Promise.resolve();
  },
});
