import { Logger } from '@nestjs/common';
import { ApiError } from '#lib/api';

const logger = new Logger('Payments');

/** A gateway's own errors may name its keys, and their statuses mean nothing to our client. */
export function gatewayFailure(error: unknown): never {
  if (error instanceof ApiError) throw error;
  logger.error(`A call to a payment gateway failed: ${error instanceof Error ? error.message : String(error)}`);
  throw new ApiError(502, 'The payment gateway has given no usable answer. It is safe to try again.');
}
