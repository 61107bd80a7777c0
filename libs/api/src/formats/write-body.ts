import type { Readable } from 'node:stream';
import type { RequestContext } from '../context/context.js';
import { jsonStream } from './json-stream.js';
import { isRecord } from '../input/json-body.js';
import type { Format } from './format.js';

/** Labels the reply, and gives the text of its document. */
export function writeBody(document: unknown, format: Format, context: RequestContext): string | Readable {
  const { operation, reply } = context;
  // A handler's own JSON is no resource, so it is no hypermedia either.
  const isPlain = operation.returns && !format.encode && !(isRecord(document) && '@context' in document);
  void reply.type(`${isPlain ? 'application/json' : format.mediaType}; charset=utf-8`);
  return operation.jsonStream && !format.encode ? jsonStream(document) : encode(document, format, context);
}

export function encode(document: unknown, format: Format, context: RequestContext): string {
  const json = JSON.stringify(document);
  // The trip through JSON settles dates, undefined values and lazy lists in the same way for every format.
  return format.encode ? format.encode(JSON.parse(json), context) : json;
}
