import type { Multipart, MultipartFile } from '@fastify/multipart';
import { ApiError, badRequest, invalid, isStorable, type JsonSchema, type RequestContext } from '#lib/api';

const FILE = 'file';
const FIELD_LIMITS = { fields: 500, fieldSize: 2048 };
/** Room for the fields and for the headers of the parts. */
const OVERHEAD = 2 * FIELD_LIMITS.fields * FIELD_LIMITS.fieldSize;

export interface UploadForm {
  readonly content: Buffer;
  /** As the client gave it. Never use it as a path. */
  readonly fileName?: string;
  /** `name[]` and `name[0]` are gathered into a list under `name`. */
  readonly fields: Record<string, unknown>;
}

/** For an operation's `uploads`. */
export const imageForm = (fields: Readonly<Record<string, JsonSchema>> = {}): JsonSchema => ({
  type: 'object',
  required: [FILE],
  properties: {
    [FILE]: { type: 'string', format: 'binary', description: 'A JPEG, PNG, GIF, WebP or AVIF image.' },
    ...fields,
  },
});

const noFile = (): ApiError => badRequest(`Send the file as the part "${FILE}" of a multipart/form-data body.`);
const tooLarge = (maxBytes: number): ApiError =>
  invalid(FILE, `The file is too large; the limit is ${maxBytes} bytes.`);

/** Reads one file and its fields, and stops as soon as the file is too large. */
export async function readUploadForm({ request }: RequestContext, maxBytes: number): Promise<UploadForm> {
  if (!request.isMultipart()) throw noFile();
  if (Number(request.headers['content-length']) > maxBytes + OVERHEAD) throw tooLarge(maxBytes);
  try {
    return await gather(request.parts({ limits: { ...FIELD_LIMITS, files: 1, fileSize: maxBytes + 1 } }), maxBytes);
  } catch (error) {
    // What is still to come is discarded. Left unread, it would hold the connection open for good.
    request.raw.unpipe().resume();
    throw error instanceof ApiError ? error : badRequest(`The form cannot be read: ${(error as Error).message}`);
  }
}

async function gather(parts: AsyncIterable<Multipart>, maxBytes: number): Promise<UploadForm> {
  let content: Buffer | undefined;
  let fileName: string | undefined;
  const fields = new Map<string, unknown>();
  for await (const part of parts) {
    if (part.type === 'file') {
      if (part.fieldname !== FILE) throw noFile();
      content = await contentOf(part, maxBytes);
      fileName = part.filename;
      continue;
    }
    const { fieldname, value, valueTruncated } = part;
    if (typeof value !== 'string' || valueTruncated || !isStorable(value)) {
      throw badRequest(`A field must be text of at most ${FIELD_LIMITS.fieldSize} bytes, without NUL.`);
    }
    const list = /^(\w+)\[\d*\]$/.exec(fieldname)?.[1];
    fields.set(list ?? fieldname, list ? [fields.get(list) ?? [], value].flat() : value);
  }
  if (!content) throw noFile();
  return { content, fileName, fields: Object.fromEntries(fields) };
}

async function contentOf({ file }: MultipartFile, maxBytes: number): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of file as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > maxBytes) throw tooLarge(maxBytes);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
