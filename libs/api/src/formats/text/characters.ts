import { badRequest } from '../../errors/api-error.js';

const MARKS = new Map([
  ['efbb', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
]);

/** By the byte-order mark, else by what the body declares, else as UTF-8. A code page is never guessed. */
export function textOf(body: Buffer, declared = 'utf-8'): string {
  const encoding = MARKS.get(body.toString('hex', 0, 2)) ?? declared;
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(body);
    if (!text.includes('\0')) return text;
  } catch {
    // The encoding is unknown, or the bytes are not in it.
  }
  throw badRequest(`The body is not text in ${encoding.toUpperCase()}. Send it in UTF-8.`);
}

/** A value in a format that has only text. */
export function asText(value: unknown): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  return typeof value === 'string' || typeof value === 'number' ? String(value) : '';
}
