import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiError } from '../errors/api-error.js';
import { preferredMediaType } from '../formats/accept.js';
import { appendHeader } from '../http/append-header.js';

/** Labels the reply with the offered type that the client likes best, or refuses with a 406. */
export function chooseMediaType(request: FastifyRequest, reply: FastifyReply, offered: string[]): string {
  const mediaType = preferredMediaType(request.headers.accept, offered);
  if (!mediaType) throw new ApiError(406, `Accept one of ${offered.join(', ')}.`);
  appendHeader(reply, 'vary', 'Accept');
  void reply.type(`${mediaType}; charset=utf-8`);
  return mediaType;
}
