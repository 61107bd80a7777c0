import { UserError } from '#lib/settings';

/** As in the YAML specification: by the byte-order mark, or else by the zero bytes of the first character. */
function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (/^(0000|(fffe|..00)0000)/.test(start)) return 'utf-32';
  if (/^(feff|00)/.test(start)) return 'utf-16be';
  return /^(fffe|..00)/.test(start) ? 'utf-16le' : 'utf-8';
}

/** The text of a file, with `\n` between its lines. A code page is refused, since nothing says which one it is. */
export function decodeText(bytes: Buffer, file: string): string {
  const encoding = encodingOf(bytes);
  if (encoding === 'utf-32') throw new UserError(`${file}: this file is in UTF-32. Save it as UTF-8.`);
  const decode = (fatal: boolean): string => new TextDecoder(encoding, { fatal }).decode(bytes).replace(/\r\n?/g, '\n');
  try {
    return decode(true);
  } catch (cause) {
    const line = decode(false).split('\uFFFD')[0].split('\n').length;
    throw new UserError(`${file}:${line}: this line is not valid ${encoding.toUpperCase()}. Save the file as UTF-8.`, {
      cause,
    });
  }
}
