import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { UserError } from '#lib/settings';
import type { Layer } from './api-config.js';
import { isResourceKey } from './apply-layer.js';
import { isTree, plainKey, type Tree } from './merge.js';
import { checkLayer } from './schema/check-layer.js';
import { decodeText } from './yaml/decode-text.js';
import { readYaml } from './yaml/read-yaml.js';

/** Editors and macOS leave hidden files beside the real ones. */
const CONFIG_FILE = /^[^.].*\.ya?ml$/i;

/** The files `api/*.yaml` of a configuration folder, in the order of their names, each checked against the schema. */
export function readConfigFiles(configDir: string): Layer[] {
  const folder = join(configDir, 'api');
  if (!existsSync(folder)) return [];
  const names = reading(folder, (path) => readdirSync(path)).filter((name) => CONFIG_FILE.test(name));
  return names.sort().flatMap((name) => {
    const file = join(folder, name);
    const bytes = reading(file, (path) => readFileSync(path));
    const layers = readYaml(decodeText(bytes, shown(file)), shown(file));
    for (const layer of layers) {
      checkLayer(layer);
      renameUriTemplates(layer);
    }
    return layers;
  });
}

function shown(path: string): string {
  const fromHere = relative('', path);
  return fromHere.startsWith('..') ? path : fromHere;
}

function reading<T>(path: string, read: (path: string) => T): T {
  try {
    return read(path);
  } catch (cause) {
    throw new UserError(`${shown(path)}: cannot be read (${(cause as Error).message}).`, { cause });
  }
}

const treesIn = (tree: Tree, isWanted: (key: string) => boolean): [string, Tree][] =>
  Object.entries(tree).filter((entry): entry is [string, Tree] => isWanted(plainKey(entry[0])) && isTree(entry[1]));

/** `uriTemplate` is API Platform's name for an operation's `path`. */
function renameUriTemplates(layer: Layer): void {
  for (const [resource, settings] of treesIn(layer.data, isResourceKey)) {
    for (const [key, operations] of treesIn(settings, (name) => name === 'operations')) {
      for (const [name, operation] of treesIn(operations, () => true)) {
        for (const alias of Object.keys(operation).filter((each) => plainKey(each) === 'uriTemplate')) {
          if (Object.hasOwn(operation, 'path')) {
            const origin = layer.originOf([resource, key, name, alias]);
            throw new UserError(`${origin}: "uriTemplate" is another name for "path". Keep one of them.`);
          }
          operation[alias.replace('uriTemplate', 'path')] = operation[alias];
          delete operation[alias];
        }
      }
    }
  }
}
