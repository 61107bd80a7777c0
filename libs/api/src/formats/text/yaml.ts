import type * as Yaml from 'yaml';
import { lazily } from '#lib/platform';
import type { Limits } from '#lib/settings';
import { ApiError, badRequest } from '../../errors/api-error.js';
import { isRecord, tooDeep } from '../../input/json-body.js';
import { textOf } from './characters.js';

const yaml = lazily<typeof Yaml>('yaml');

/** Parsing YAML costs many times what JSON does, and other requests wait for it. */
const MAX_TOKENS = 100_000;

/** Characters that YAML 1.1 takes for line breaks, or does not allow. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Quoted so that parsers of YAML 1.1 too read the country `NO` and a date as text. */
export function encodeYaml(data: unknown): string {
  const { Document, visit } = yaml();
  const document = new Document(data, { aliasDuplicateObjects: false, compat: 'yaml-1.1' });
  visit(document, {
    Scalar(_key, node) {
      if (typeof node.value !== 'string') return;
      if (/^(<<|=)$|[\t\n\r]/.test(node.value) || node.value.search(UNPRINTABLE) >= 0) node.type = 'QUOTE_DOUBLE';
    },
  });
  return document
    .toString({ lineWidth: 0, doubleQuotedAsJSON: true })
    .replace(UNPRINTABLE, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function decodeYaml(body: Buffer, limits: Pick<Limits, 'nesting' | 'bodyBytes'>): unknown {
  const { Lexer, LineCounter, parseDocument } = yaml();
  const text = textOf(body).replace(/\r\n?/g, '\n');
  const tokens = new Lexer().lex(text);
  for (let count = 0; !tokens.next().done; count++) {
    if (count === MAX_TOKENS) throw new ApiError(413, 'The body has too many values for YAML. Send it as JSON.');
  }
  const lineCounter = new LineCounter();
  // As in JSON, the last of two equal keys counts. The library's check for them takes quadratic time.
  const options = { schema: 'core', resolveKnownTags: false, stringKeys: true, uniqueKeys: false, prettyErrors: false };
  try {
    const document = parseDocument(text, { ...options, lineCounter });
    const problem = [...document.errors, ...document.warnings].at(0);
    if (!problem) return dataOf(document, limits) ?? {};
    const reason = problem.code === 'MULTIPLE_DOCS' ? 'Send one document only' : problem.message;
    throw badRequest(`The body is not valid YAML: line ${lineCounter.linePos(problem.pos[0]).line}: ${reason}.`);
  } catch (error) {
    throw error instanceof RangeError ? tooDeep(limits.nesting) : error;
  }
}

/** With its aliases written out, a body must still be within the limits on size and nesting. */
function dataOf(document: Yaml.Document, { nesting, bodyBytes }: Pick<Limits, 'nesting' | 'bodyBytes'>): unknown {
  const { isAlias, isMap, isScalar, isSeq } = yaml();
  const targets = aliasTargets(document);
  let room = bodyBytes;

  function valueOf(written: unknown, depth: number): unknown {
    const node = isAlias(written) ? targets.get(written) : written;
    room -= isScalar(node) && typeof node.value === 'string' ? Math.max(1, node.value.length) : 1;
    if (room < 0) throw new ApiError(413, `With its aliases the body is too large; the limit is ${bodyBytes} bytes.`);
    if (!isMap(node) && !isSeq(node)) return isScalar(node) ? node.value : null;
    if (depth === nesting) throw tooDeep(nesting);
    if (isSeq(node)) return node.items.map((item) => valueOf(item, depth + 1));
    const merged: [string, unknown][][] = [];
    const own: [string, unknown][] = [];
    for (const pair of node.items) {
      const [key, value] = [String(valueOf(pair.key, depth + 1)), valueOf(pair.value, depth + 1)];
      if (key !== '<<' || (pair.key as Yaml.Scalar).type !== 'PLAIN') own.push([key, value]);
      else for (const source of [value].flat()) merged.push(entriesToMerge(source));
    }
    const entries = [...merged.reverse().flat(), ...own];
    room -= entries.length - own.length;
    return Object.fromEntries(entries);
  }

  return valueOf(document.contents, 0);
}

function entriesToMerge(source: unknown): [string, unknown][] {
  if (isRecord(source)) return Object.entries(source);
  throw badRequest('In YAML "<<" takes a map, or a list of maps.');
}

/** In one pass: the library searches the document anew for each alias. */
function aliasTargets(document: Yaml.Document): Map<Yaml.Alias, Yaml.Node> {
  const anchors = new Map<string, Yaml.Node>();
  const targets = new Map<Yaml.Alias, Yaml.Node>();
  yaml().visit(document, {
    Value: (_key, node) => void (node.anchor && anchors.set(node.anchor, node)),
    Alias(_key, alias) {
      const target = anchors.get(alias.source);
      if (!target)
        throw badRequest(`No anchor "&${alias.source}" comes before its alias. Quote a text that starts with *.`);
      targets.set(alias, target);
    },
  });
  return targets;
}
