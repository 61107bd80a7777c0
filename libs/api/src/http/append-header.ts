import type { FastifyReply } from 'fastify';

/** Adds to a header that is a list, such as `Link` or `Vary`. */
export function appendHeader(reply: FastifyReply, name: string, value: string): void {
  const present = reply.getHeader(name);
  void reply.header(name, present === undefined ? value : `${String(present)}, ${value}`);
}
