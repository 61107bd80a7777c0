import { createReadStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { UserError } from '#lib/settings';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder. Name a file.',
  EACCES: 'you have no permission to read it.',
};

/** Starts each line of a refusal by `work` with the file's name. */
export async function aboutFile<Result>(path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (cause) {
    if (!(cause instanceof UserError)) throw cause;
    throw new UserError(
      cause.message.replace(/^/gm, () => `${path}: `),
      { cause },
    );
  }
}

export async function readBytes(path: string, maxBytes: number): Promise<Buffer> {
  const refuse = ({ code = '', message }: NodeJS.ErrnoException): never => {
    throw new UserError(REASONS[code] ?? message);
  };
  const stats = await stat(path).catch(refuse);
  if (stats.size <= maxBytes) {
    // A pipe does not tell its size, so it is read to one byte past the limit.
    const reading = stats.isFile() ? readFile(path) : buffer(createReadStream(path, { end: maxBytes }));
    const bytes = await reading.catch(refuse);
    if (bytes.length <= maxBytes) return bytes;
  }
  throw new UserError(`the file is larger than ${maxBytes} bytes. Split it, or raise CARTWRIGHT_MAX_IMPORT_SIZE.`);
}
