import type { FastifyInstance } from 'fastify';
import type { Settings } from '#lib/platform';

/** The headers are worked out once. A route may replace any of them. */
export function addSecurityHeaders(fastify: FastifyInstance, settings: Settings): void {
  const headers = {
    'content-security-policy': "frame-ancestors 'none'; object-src 'none'; base-uri 'none'",
    'referrer-policy': 'no-referrer',
    'x-content-type-options': 'nosniff',
    'x-frame-options': 'DENY',
    ...(settings.publicUrl?.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  };
  fastify.addHook('onRequest', (_request, reply, done) => {
    void reply.headers(headers);
    done();
  });
}
