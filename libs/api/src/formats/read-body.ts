import type { RequestContext } from '../context/context.js';
import { ApiError, badRequest } from '../errors/api-error.js';
import { asRecord, checkValues } from '../input/json-body.js';
import type { Entity } from '../model/entity.js';
import { withFieldTypes } from './field-types.js';
import type { Format } from './format.js';

/** The body as it would be in plain JSON. A request without one counts as one with an empty object. */
export function readBody(context: RequestContext, taken: ReadonlyMap<string, Format>): Entity {
  const { request, operation, limits } = context;
  const contentType = request.headers['content-type'] ?? '';
  if (Buffer.isBuffer(request.body) ? request.body.length === 0 : !contentType.startsWith('multipart/')) return {};
  const format = taken.get(contentType.split(';')[0].trim().toLowerCase());
  if (!format) throw new ApiError(415, `Send the body as ${[...taken.keys()].join(' or ')}.`);
  const value = decode(format, request.body as Buffer, context);
  checkValues(value, limits.nesting);
  const body = asRecord(value);
  if (!body) throw badRequest('The body must be an object, with the fields as its keys.');
  return format.isUntyped ? withFieldTypes(body, operation.command ?? operation.model, operation) : body;
}

/** A shop's own parser need know nothing of HTTP. */
function decode(format: Format, body: Buffer, context: RequestContext): unknown {
  try {
    return format.decode!(body, context);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    throw badRequest(`The body is not valid ${format.mediaType}: ${(error as Error).message}`);
  }
}
