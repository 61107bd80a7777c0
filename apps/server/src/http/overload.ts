import { Logger } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { sendError, unavailable } from '#lib/api';
import type { Database } from '#lib/platform';
import type { Settings } from '#lib/settings';

const logger = new Logger('Http');

/** Answers 503 at once while the queue for the database is full, and to a request that has taken too long. */
export function guardAgainstOverload(server: FastifyInstance, settings: Settings, database: Database): void {
  const { poolQueue, requestTimeoutSeconds } = settings;
  const { load } = database;
  server.addHook('preHandler', (request, reply, done) => {
    if (load.waitingCount >= poolQueue && !request.url.startsWith('/health/')) {
      return sendError(unavailable('The server is overloaded. Nothing was done; try again shortly.'), request, reply);
    }
    // The time that a client takes to upload a file is not our delay.
    const onTimeout = (): unknown => (request.raw.complete === false ? timer.refresh() : giveUp(reply));
    const timer = setTimeout(onTimeout, requestTimeoutSeconds * 1000).unref();
    reply.raw.on('close', () => clearTimeout(timer));
    done();
  });
}

/** The work goes on, since stopping it halfway would be no safer. A stream that has begun is left alone. */
function giveUp(reply: FastifyReply): void {
  if (reply.sent || reply.raw.headersSent) return;
  const { request } = reply;
  logger.warn('A request timed out.', {
    requestId: request.id,
    method: request.method,
    route: request.routeOptions.url,
  });
  const message = 'This is taking too long. A write may still take effect; repeat it only with its Idempotency-Key.';
  sendError(unavailable(message), request, reply);
}
