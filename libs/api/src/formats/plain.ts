import { ERROR_TITLE, ViolationsError } from '../errors/api-error.js';
import { membersOf } from './members.js';
import type { Format } from './format.js';

export const PROBLEM = 'application/problem+json';

/** The data without `@` keys, and errors as in RFC 9457. Every format that is not hypermedia starts from it. */
export const plain: Format = {
  mediaType: 'application/json',
  errorMediaType: PROBLEM,
  item: (entity, context) => context.plan.plain(entity, context, {}),
  list({ items, total, paging, extras }, context) {
    const members = membersOf(items, context, context.plan.plain);
    return context.operation.extras
      ? { totalItems: paging?.isPartial ? undefined : total, items: members, ...extras }
      : members;
  },
  error: (error) => ({
    type: error instanceof ViolationsError ? '/validation_errors' : `/errors/${error.status}`,
    title: ERROR_TITLE,
    status: error.status,
    detail: error.message,
    ...(error instanceof ViolationsError && { violations: error.violations.map((each) => ({ ...each, code: null })) }),
  }),
};
