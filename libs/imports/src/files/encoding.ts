import { isUtf8 } from 'node:buffer';
import { TextDecoder } from 'node:util';
import { UserError } from '#lib/settings';

const CHUNK_BYTES = 1 << 16;
const CURE = 'Save the file as UTF-8, or name its encoding with --encoding.';

const MARKS: [start: RegExp, encoding: string][] = [
  [/^efbbbf/, 'utf-8'],
  [/^fffe/, 'utf-16le'],
  [/^feff/, 'utf-16be'],
  // Without a mark, UTF-16 shows in the zero half of its first characters.
  [/^(..00){2}/, 'utf-16le'],
  [/^(00..){2}/, 'utf-16be'],
];
const NOT_TEXT: [start: RegExp, cause: string][] = [
  [/^d0cf11e0/, 'this is an .xls workbook, or one with a password. Save it as a plain .xlsx or as CSV.'],
  [/^504b0304/, 'this is a workbook or an archive, not text. Save or unpack it as a text file.'],
  [/^1f8b/, 'the file is compressed. Unpack it first.'],
  [/^(fffe0000|0000feff)/, 'the file is in UTF-32. Save it as UTF-8.'],
];

/** What other encodings look like when they are read as Windows-1252, and Western text does not. */
const MISREAD = new RegExp(
  [
    '[\\x81\\x8d\\x8f\\x90\\x9dƒ]', // unassigned, or Japanese
    '[^\\x00-\\x7f\\xa0–—…•]{4}', // another script
    '[ÂÃ][¡-¿]|â€', // UTF-8
    '[a-z][‡ˆ‰ŠŽŸ¤¥¦¨¯¸]|[a-z][‚„†£³¹¼¾¿][a-z]', // Central European, DOS or Macintosh letters
  ].join('|'),
);

export interface Encoding {
  readonly name: string;
  /** For an encoding that the file does not mark and nobody named: a word that shows whether the guess is right. */
  readonly sample?: string;
}

/** A mark in the file counts for more than `named`. Text that is not Unicode must read well as Windows-1252. */
export function detectEncoding(bytes: Buffer, named?: string): Encoding {
  const start = bytes.toString('hex', 0, 4);
  const refusal = NOT_TEXT.find(([pattern]) => pattern.test(start));
  if (refusal) throw new UserError(refusal[1]);
  const name = MARKS.find(([pattern]) => pattern.test(start))?.[1] ?? named ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  if (name !== undefined) return { name: decoderFor(name).encoding };

  let [line, sample]: [number, string?] = [1];
  for (const text of decode(bytes, 'windows-1252')) {
    const misread = text.search(MISREAD);
    if (misread >= 0) {
      const where = `line ${line + countLines(text.slice(0, misread))}`;
      throw new UserError(`${where}: "${around(text, misread)}" is neither UTF-8 nor Windows-1252. ${CURE}`);
    }
    const accent = text.search(/\P{ASCII}/u);
    if (accent >= 0) sample ??= around(text, accent);
    line += countLines(text);
  }
  return { name: 'windows-1252', sample };
}

/** The text in pieces, without a byte-order mark, and with every line ending as `\n`. */
export function* decode(bytes: Buffer, encoding: string): Generator<string> {
  const decoder = decoderFor(encoding);
  let held = '';
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    const isLast = at + CHUNK_BYTES >= bytes.length;
    let text = held;
    try {
      // Unless it streams, Node 20 decodes Windows-1252 as Latin-1, and so loses the euro sign and curly quotes.
      text += decoder.decode(bytes.subarray(at, at + CHUNK_BYTES), { stream: true });
      if (isLast) text += decoder.decode();
    } catch {
      throw new UserError(`the file is not valid ${decoder.encoding}. ${CURE}`);
    }
    held = isLast ? '' : /\r{0,2}$/.exec(text.slice(-2))![0];
    yield text.slice(0, text.length - held.length).replace(/\r\r?\n|\r/g, '\n');
  }
}

export function isEncoding(name: string): boolean {
  try {
    return Boolean(new TextDecoder(name));
  } catch {
    return false;
  }
}

function decoderFor(encoding: string): TextDecoder {
  if (isEncoding(encoding)) return new TextDecoder(encoding, { fatal: true });
  throw new UserError(`"${encoding}" is not an encoding. Use a name such as windows-1250 or shift_jis.`);
}

const countLines = (text: string): number => text.split('\n').length - 1;

function around(text: string, index: number): string {
  const before = /[^\s,;"<>]*$/.exec(text.slice(Math.max(0, index - 20), index))![0];
  return before + /^.[^\s,;"<>]*/s.exec(text.slice(index, index + 20))![0];
}
