import type * as Yaml from 'yaml';
import { lazily } from '#lib/platform';
import { UserError } from '#lib/settings';
import type { Layer } from '../api-config.js';
import { isTree, plainKey } from '../merge.js';
import type { ConfigPath } from '../origins.js';
import { type Entry, lineOf } from './line-index.js';

/** Aliases of aliases multiply, so that a few lines could fill the memory. */
const MAX_ENTRIES = 20_000;
const MAX_DEPTH = 32;

const EXPLANATIONS: Partial<Record<Yaml.ErrorCode, string>> = {
  DUPLICATE_KEY: 'this key is in its map twice. Join the two.',
  TAB_AS_INDENT: 'this line is indented with a tab. Use spaces.',
};

/** Text that is copied from a web page often has it. It looks like a space, but is a letter to YAML. */
const NO_BREAK_SPACE = '\u00A0';
const COPIED_SPACE = 'this line has a no-break space. Type its spaces again.';

const library = lazily<typeof Yaml>('yaml');

interface Source {
  readonly document: Yaml.Document;
  readonly lineAt: (offset: number) => number;
  readonly refuse: (line: number, message: string) => never;
}

/** A layer for each document of a YAML text. */
export function readYaml(text: string, file: string): Layer[] {
  const { LineCounter, parseAllDocuments } = library();
  const lineCounter = new LineCounter();
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const refuse = (line: number, message: string): never => {
    throw new UserError(`${file}:${line}: ${message}`);
  };
  const documents = parseAllDocuments(text, { lineCounter, merge: true, stringKeys: true, prettyErrors: false });

  return documents.map((document) => {
    const problem = [...document.errors, ...document.warnings].at(0);
    if (problem) {
      const line = lineAt(problem.pos[0]);
      if (text.split('\n')[line - 1]?.includes(NO_BREAK_SPACE)) refuse(line, COPIED_SPACE);
      refuse(line, EXPLANATIONS[problem.code] ?? `this is not valid YAML. ${problem.message}.`);
    }
    const entries = entriesOf({ document, lineAt, refuse });
    const data: unknown = document.toJS({ maxAliasCount: -1 }) ?? {};
    if (!isTree(data)) {
      return refuse(lineAt(document.contents!.range[0]), 'a file holds a map, with resources such as "Product:".');
    }
    const originOf = (path: ConfigPath, value?: unknown): string =>
      [file, lineOf(entries, path, value) ?? []].flat().join(':');
    return { data, originOf };
  });
}

/** Every key and list entry with its line, with aliases followed. Each `(unset)` is left with one space before it. */
function entriesOf({ document, lineAt, refuse }: Source): Entry[] {
  const { isAlias, isMap, isScalar, isSeq } = library();
  const entries: Entry[] = [];
  const lineOfNode = (node: unknown): number => lineAt((node as Yaml.ParsedNode).range[0]);
  const resolve = (node: unknown): unknown => {
    if (!isAlias(node)) return node;
    const complaint = `no anchor "&${node.source}" comes before this alias. Put a text that starts with * in quotes.`;
    return node.resolve(document) ?? refuse(lineOfNode(node), complaint);
  };

  function add(written: unknown, path: ConfigPath, line: number, depth: number): void {
    if (depth > MAX_DEPTH) refuse(line, `this nests more than ${MAX_DEPTH} deep. Does an alias refer to itself?`);
    if (entries.length >= MAX_ENTRIES) refuse(line, `with its aliases, the file has over ${MAX_ENTRIES} values.`);
    const node = resolve(written);
    entries.push({ path, line, value: isScalar(node) ? node.value : undefined });
    if (isSeq(node)) node.items.forEach((item, index) => add(item, [...path, index], lineOfNode(item), depth + 1));
    if (!isMap(node)) return;
    for (const { key, value } of node.items as Yaml.Pair<Yaml.Scalar>[]) {
      const name = key.value;
      if (typeof name === 'string' && name !== '<<') {
        if (name.includes(NO_BREAK_SPACE)) refuse(lineOfNode(key), COPIED_SPACE);
        if (plainKey(name) !== name) key.value = `${plainKey(name)} (unset)`;
        add(value, [...path, key.value as string], lineOfNode(key), depth + 1);
        continue;
      }
      const merged = resolve(value);
      for (const source of isSeq(merged) ? merged.items : [value]) {
        if (!isMap(resolve(source))) refuse(lineOfNode(key), '"<<" takes a map, or a list of maps.');
        add(source, path, lineOfNode(key), depth + 1);
      }
    }
  }

  if (document.contents) add(document.contents, [], lineOfNode(document.contents), 0);
  return entries;
}
