import type { FastifyRequest } from 'fastify';
import type { Settings } from '#lib/settings';

const NOT_IN_AN_ORIGIN = /[^\w.:/[\]-]/g;

export const bearerOf = ({ headers }: FastifyRequest): string | undefined =>
  /^Bearer +(\S+)$/i.exec(headers.authorization ?? '')?.[1];

/** For a `Link` header. The host is the client's text, and must not be able to close the brackets around it. */
export const linkOriginOf = ({ protocol, host }: FastifyRequest, { publicUrl }: Settings): string =>
  publicUrl ?? `${protocol}://${host}`.replace(NOT_IN_AN_ORIGIN, '');
