import { chmodSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, relative } from 'node:path';
import { installedBinaries } from './installed-binaries.js';

describe('an installed PostgreSQL', () => {
  const folder = mkdtempSync(join(tmpdir(), 'cartwright-installed-'));
  chmodSync(folder, 0o755);
  afterAll(() => rmSync(folder, { recursive: true }));

  function install(name: string, options: { version?: string; without?: string; status?: number } = {}) {
    const { version = '18.2', without, status = 0 } = options;
    const root = join(folder, name);
    for (const part of ['bin', 'extension']) mkdirSync(join(root, part), { recursive: true });
    const script = `#!/bin/sh\necho 'PostgreSQL ${version}'\necho '${root}'\nexit ${status}\n`;
    const programs = ['postgres', 'initdb', 'pg_ctl', 'pg_config'].map((program) => `bin/${program}`);
    for (const file of [...programs, 'extension/pg_trgm.control', 'extension/unaccent.control']) {
      if (file !== without) writeFileSync(join(root, file), script, { mode: 0o755 });
    }
    return join(root, 'bin');
  }

  const whole = install('whole');

  it.each([
    ['of an older major version', install('older', { version: '15.4' })],
    ['of a newer major version', install('newer', { version: '19.0' })],
    ['without the server', install('client', { without: 'bin/postgres' })],
    ['without an extension', install('bare', { without: 'extension/pg_trgm.control' })],
    ['that does not run', install('broken', { status: 1 })],
    ['on a relative path', relative('.', install('relative'))],
  ])('is passed over for a later one if it is one %s', (_, directory) => {
    expect(installedBinaries([directory, whole].join(delimiter))).toBe(whole);
  });
});
