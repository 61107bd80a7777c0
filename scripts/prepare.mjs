// npm runs this before it packs, and when it installs from a git URL. A shop needs the declarations too.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildIfStale } from './checkout.mjs';

const cwd = join(import.meta.dirname, '..');
const tsc = join(cwd, 'node_modules/typescript/bin/tsc');

// After `npm ci --omit=dev` there is nothing to build with.
if (existsSync(tsc)) {
  await buildIfStale();
  if (!existsSync(join(cwd, 'dist/apps/server/src/index.d.ts'))) {
    const args = [tsc, '-p', 'tsconfig.build.json', '--noCheck', '--emitDeclarationOnly'];
    execFileSync(process.execPath, args, { cwd, stdio: ['ignore', 2, 2] });
  }
} else if (process.env.npm_command === 'pack' || process.env.npm_command === 'publish') {
  console.error('The package cannot be built yet. Run: npm ci --include=dev');
  process.exit(1);
}
