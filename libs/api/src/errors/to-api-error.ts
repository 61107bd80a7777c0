import { HttpException } from '@nestjs/common';
import { outageOf } from '#lib/platform';
import { ApiError, conflict, refused, unavailable } from './api-error.js';

const OUTAGES = {
  away: 'The database is away. Try again shortly.',
  busy: 'The database is too busy to answer in time. Try again shortly.',
};

interface DatabaseFailure {
  code?: string;
  table?: string;
  detail?: string;
  statusCode?: number;
  driverError?: DatabaseFailure;
}

/** What to tell the client about an error. Undefined if it is our fault, and nothing may be revealed. */
export function toApiError(error: unknown): ApiError | undefined {
  if (error instanceof ApiError) return error;
  if (error instanceof HttpException) return new ApiError(error.getStatus(), error.message);
  if (!(typeof error === 'object' && error !== null)) return undefined;
  const failure = error as DatabaseFailure;
  // Fastify, its plugins and code that knows no HTTP mark in this way what is the client's to mend.
  if (failure.statusCode && failure.statusCode < 500) return new ApiError(failure.statusCode, (error as Error).message);
  const outage = outageOf(failure.driverError ?? failure);
  return outage ? unavailable(OUTAGES[outage]) : fromDatabase(failure.driverError ?? failure);
}

/** Validation catches these first, except where another request got in between, or the rule is a foreign key. */
function fromDatabase({ code, table, detail }: DatabaseFailure): ApiError | undefined {
  switch (code) {
    case '23001':
    case '23503':
      return detail?.includes('is not present')
        ? conflict('Something that this refers to has just been deleted. Nothing was saved.')
        : refused(`This cannot be deleted while it is in use by: ${table?.replaceAll('_', ' ')}.`);
    case '23505':
      return conflict('Another request has just stored the same unique value. Nothing was saved.');
    case '40001':
    case '40P01':
      return conflict('Another request was changing the same data. Nothing was saved; try again.');
    case '22003':
      return refused('A number is too large to be stored. Nothing was saved.');
    default:
      return undefined;
  }
}
