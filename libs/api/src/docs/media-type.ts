import type { FastifyReply, FastifyRequest } from 'fastify';
import { ApiError } from '../errors/api-error.js';
import { preferredMediaType } from '../formats/accept.js';

/** Labels the reply with the offered type that the client likes best, or refuses with a 406. */
export function chooseMediaType(request: FastifyRequest, reply: FastifyReply, offered: string[]): string {
  const mediaType = preferredMediaType(request.headers.accept, offered);
  if (!mediaType) throw new ApiError(406, `Accept one of ${offered.join(', ')}.`);
  const vary = [reply.getHeader('vary') ?? [], 'Accept'].flat().join(', ');
  void reply.header('vary', vary).type(`${mediaType}; charset=utf-8`);
  return mediaType;
}
