import { Logger } from '@nestjs/common';
import { toApiError, ViolationsError } from '#lib/api';

export interface Failure {
  readonly message: string;
  readonly extensions: {
    /** What REST would have answered with. */
    readonly status: number;
    readonly violations?: readonly { path: string; message: string }[];
    /** In seconds. */
    readonly retryAfter?: number;
  };
}

const logger = new Logger('GraphQL');

/** What the client is told of an error. One that is our fault is logged, and reveals nothing. */
export function describeFailure(thrown: unknown): Failure {
  const error = toApiError(thrown);
  if (!error) {
    logger.error('A request failed.', (thrown as Error | undefined)?.stack);
    return { message: 'Something went wrong on our side.', extensions: { status: 500 } };
  }
  const violations = error instanceof ViolationsError ? error.violations : undefined;
  const retryAfter = error.extras.headers?.['retry-after'];
  return {
    message: error.message,
    extensions: {
      status: error.status,
      violations: violations?.map(({ propertyPath, message }) => ({ path: propertyPath, message })),
      retryAfter: retryAfter === undefined ? undefined : Number(retryAfter),
    },
  };
}
