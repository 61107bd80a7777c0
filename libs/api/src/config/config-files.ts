import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import type { Layer } from './api-config.js';
import type { Tree } from './merge.js';

/** The files `api/*.yaml` of a configuration folder, in the order of their names. */
export function readConfigFiles(configDir: string): Layer[] {
  const folder = join(configDir, 'api');
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => /\.ya?ml$/i.test(name)) : [];
  return names.sort().map((name) => {
    const file = join(folder, name);
    return { data: (parse(readFileSync(file, 'utf8')) ?? {}) as Tree, originOf: () => file };
  });
}
