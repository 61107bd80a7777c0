import type * as Saxes from 'saxes';
import { lazily } from '#lib/platform';
import { ApiError, badRequest } from '../../errors/api-error.js';
import { isRecord, tooDeep } from '../../input/json-body.js';
import { asText, textOf } from './characters.js';

const saxes = lazily<typeof Saxes>('saxes');

const NAME = /^[a-z_][\w.-]*$/i;
const NOT_IN_XML = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const DECLARED_ENCODING = /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf-?16)([\w.-]{1,40})/i;

/** A parser would turn a carriage return into a line feed, and in an attribute any white space into a space. */
const escape = (text: string, special: RegExp): string =>
  text.replace(NOT_IN_XML, '\uFFFD').replace(special, (each) => ENTITIES[each] ?? `&#${each.charCodeAt(0)};`);

export const encodeXml = (document: unknown): string => `<?xml version="1.0"?>\n${element('response', document)}\n`;

function element(key: string, value: unknown): string {
  const [name, attribute] = NAME.test(key) ? [key, ''] : ['item', ` key="${escape(key, /[&<>"\t\n\r]/g)}"`];
  const content = contentOf(value);
  return content === '' ? `<${name}${attribute}/>` : `<${name}${attribute}>${content}</${name}>`;
}

function contentOf(value: unknown): string {
  if (Array.isArray(value)) return value.map((entry, index) => element(String(index), entry)).join('');
  if (!isRecord(value)) return escape(asText(value), /[&<>\r]/g);
  return Object.entries(value)
    .flatMap(([key, inner]) =>
      Array.isArray(inner) && inner.length > 0 ? inner.map((entry) => element(key, entry)) : element(key, inner),
    )
    .join('');
}

interface Open {
  readonly key: string;
  readonly children: Map<string, unknown[]>;
  text: string;
}

/** The content of the root element, whatever its name. Attributes mean nothing, except the `key` of an `item`. */
export function decodeXml(body: Buffer, maxNesting: number): unknown {
  const parser = new (saxes().SaxesParser)();
  const open: Open[] = [{ key: '', children: new Map(), text: '' }];
  const addText = (text: string): void => void (open.at(-1)!.text += text);
  parser.on('doctype', () => {
    throw badRequest('XML with a DOCTYPE is not taken. Leave it out.');
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > maxNesting + 1) throw tooDeep(maxNesting);
    const key = name === 'item' && 'key' in attributes ? attributes.key : name.replace(/^.*:/, '');
    open.push({ key, children: new Map(), text: '' });
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const closed = open.pop()!;
    const { children } = open.at(-1)!;
    (children.get(closed.key) ?? children.set(closed.key, []).get(closed.key)!).push(valueOf(closed));
  });
  try {
    parser.write(textOf(body, DECLARED_ENCODING.exec(body.toString('latin1', 0, 200))?.[1])).close();
  } catch (error) {
    throw error instanceof ApiError ? error : badRequest(`The body is not valid XML: ${(error as Error).message}`);
  }
  const [[root]] = open[0].children.values();
  return typeof root === 'string' && root.trim() === '' ? {} : root;
}

function valueOf({ key, children, text }: Open): unknown {
  if (children.size === 0) return text;
  if (text.trim() !== '')
    throw badRequest(`"${key}" holds both text and elements. Write markup in a text as &lt; or inside CDATA.`);
  const entries = [...children].map(([name, values]) => [name, values.length > 1 ? values : values[0]] as const);
  const isList = entries.every(([name], index) => name === String(index));
  return isList ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}
