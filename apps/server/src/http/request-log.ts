import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { Logger } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import type { Settings } from '#lib/settings';

const PROCESS = randomBytes(6).toString('hex');
let requests = 0;

/** A proxy's id is kept, so that its log and ours can be joined. */
export function requestIdOf({ headers }: IncomingMessage): string {
  const given = headers['x-request-id'];
  return typeof given === 'string' && /^[\w.:-]{1,100}$/.test(given) ? given : `${PROCESS}-${++requests}`;
}

/** A line for each request. It names the route's pattern and never the URL, which may hold a token. */
export function logRequests(server: FastifyInstance, { logLevel }: Settings): void {
  if (logLevel !== 'info' && logLevel !== 'debug') return;
  const logger = new Logger('Http');
  server.addHook('onResponse', ({ id, method, routeOptions: { url: route } }, { statusCode, elapsedTime }, done) => {
    const fields = { requestId: id, method, route, status: statusCode, ms: Math.round(elapsedTime * 10) / 10 };
    if (route?.startsWith('/health/')) logger.debug('Answered.', fields);
    else logger.log('Answered.', fields);
    done();
  });
}
