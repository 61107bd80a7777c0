import type { FastifyRequest } from 'fastify';
import type { ApiError } from '../errors/api-error.js';
import type { OperationModel } from '../model/operation-model.js';
import { builtInFormats } from './built-in.js';
import type { Format } from './format.js';
import { HTML } from './html.js';
import { Offer } from './offer.js';
import { PROBLEM } from './plain.js';

const { jsonld, json } = builtInFormats;

/** For a request that has reached no operation, or none of its formats. */
const anywhere = new Offer(
  new Map<string, Format>([...Object.entries(builtInFormats), ['problem', { ...json, mediaType: PROBLEM }]]),
);

/** What a request has settled on. It stands on the request, which is all that an error handler is given. */
export interface Negotiated {
  readonly operation: OperationModel;
  readonly format: Format;
}

declare module 'fastify' {
  interface FastifyRequest {
    negotiated?: Negotiated | null;
  }
}

export function errorBodyOf(error: ApiError, request: FastifyRequest): { mediaType: string; body: unknown } {
  const chosen = request.negotiated?.format ?? anywhere.negotiate(request.headers.accept);
  const format = chosen && chosen.mediaType !== HTML ? chosen : jsonld;
  // Sylius has only these two formats, and its clients expect `{code, message}` in both.
  if (error.extras.body && [jsonld.mediaType, json.mediaType].includes(format.mediaType)) {
    return { mediaType: json.mediaType, body: error.extras.body };
  }
  return { mediaType: format.errorMediaType, body: format.error(error, request.negotiated?.operation) };
}
