import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { UserError } from '#lib/platform';

const REASONS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  EISDIR: 'this is a folder. Name a file.',
  EACCES: 'you have no permission to read it.',
};

/** Gives `work` the bytes of a user's file. Each line of a refusal, by either, starts with the file's name. */
export async function withFile<Result>(
  path: string,
  maxBytes: number,
  work: (bytes: Buffer) => Promise<Result>,
): Promise<Result> {
  try {
    return await work(await read(path, maxBytes));
  } catch (cause) {
    if (!(cause instanceof UserError)) throw cause;
    throw new UserError(
      cause.message.replace(/^/gm, () => `${path}: `),
      { cause },
    );
  }
}

async function read(path: string, maxBytes: number): Promise<Buffer> {
  // A pipe does not know its size, so one byte more than the limit is read.
  const bytes = await buffer(createReadStream(path, { end: maxBytes })).catch((error: NodeJS.ErrnoException) => {
    throw new UserError(REASONS[error.code ?? ''] ?? error.message);
  });
  if (bytes.length <= maxBytes) return bytes;
  throw new UserError(`the file is larger than ${maxBytes} bytes. Split it, or raise CARTWRIGHT_MAX_IMPORT_SIZE.`);
}
