import type { FastifyCorsOptions } from '@fastify/cors';
import type { Settings } from '#lib/settings';

const EXPOSED = 'Deprecation, ETag, Sunset, Link, Location, Retry-After, Idempotent-Replayed, X-Request-Id';

/** Tokens travel in a header and never in a cookie, so no origin is granted credentials. */
export function corsOptions({ corsOrigins }: Settings): FastifyCorsOptions {
  return {
    origin: corsOrigins,
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'],
    exposedHeaders: EXPOSED,
    maxAge: 3600,
  };
}

/** What the plugin would add, for a response that passes no hook. */
export function corsHeaders({ corsOrigins }: Settings, origin: string | undefined): Record<string, string> {
  const allowed = corsOrigins === '*' ? '*' : corsOrigins.find((each) => each === origin);
  return {
    ...(corsOrigins !== '*' && { vary: 'Origin' }),
    ...(allowed && { 'access-control-allow-origin': allowed, 'access-control-expose-headers': EXPOSED }),
  };
}
