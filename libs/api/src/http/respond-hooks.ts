import { Logger } from '@nestjs/common';
import type { RequestContext } from '../context/context.js';

const logger = new Logger('Api');

/** Runs the hooks before "respond", and leaves those after it waiting for the answer to be sent. */
export async function runRespondHooks(document: unknown, context: RequestContext): Promise<void> {
  const { operation, reply } = context;
  const { lifecycle } = operation;
  await lifecycle.run('before respond', document, context);
  if (!lifecycle.has('after respond')) return;
  const report = (error: Error): void => logger.error(`A hook of ${operation.name} failed.`, error.stack);
  reply.raw.once('finish', () => {
    // With an Idempotency-Key the commit is still to come, and may fail.
    if (reply.statusCode < 400) lifecycle.run('after respond', document, context).catch(report);
  });
}
