// Runs test/browser/*.browser.ts, or the files named, against the built server.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';

const folder = join(import.meta.dirname, '../test/browser');
const all = readdirSync(folder).flatMap((file) => (file.endsWith('.browser.ts') ? join(folder, file) : []));
const loader = import.meta.resolve('./from-source.mjs');
const args = ['--import', loader, '--test', '--test-concurrency=1', '--test-reporter=spec'];
const files = process.argv.length > 2 ? process.argv.slice(2) : all;
process.exitCode = spawnSync(process.execPath, [...args, ...files], { stdio: 'inherit' }).status ?? 1;
