import Negotiator from 'negotiator';
import type { RequestContext } from '../context/context.js';
import { type ApiError, ViolationsError } from '../errors/api-error.js';
import type { Entity } from '../model/entity.js';
import type { Page } from '../read/page.js';
import { jsonLd } from './json-ld.js';
import { membersOf } from './members.js';

/** One way of writing items, lists and errors. */
export interface Format {
  readonly mediaType: string;
  readonly errorMediaType: string;
  item(entity: Entity, context: RequestContext): unknown;
  list(page: Page<Entity>, context: RequestContext): unknown;
  error(error: ApiError): unknown;
}

const json: Format = {
  mediaType: 'application/json',
  errorMediaType: 'application/problem+json',
  item: (entity, context) => context.plan.plain(entity, context, {}),
  list({ items, total, extras }, context) {
    const members = membersOf(items, context, context.plan.plain);
    return context.operation.extras ? { totalItems: total, items: members, ...extras } : members;
  },
  error: (error) => ({
    type: error instanceof ViolationsError ? '/validation_errors' : `/errors/${error.status}`,
    title: 'An error occurred',
    status: error.status,
    detail: error.message,
    ...(error instanceof ViolationsError && { violations: error.violations.map((each) => ({ ...each, code: null })) }),
  }),
};

/** The first is the default. */
export const formats: readonly Format[] = [jsonLd, json];

const byMediaType = new Map(formats.map((format) => [format.mediaType, format]));

export function negotiate(accept: string | undefined): Format | undefined {
  if (!accept || accept === '*/*') return formats[0];
  return byMediaType.get(accept) ?? byMediaType.get(preferredMediaType(accept, [...byMediaType.keys()]) ?? '');
}

export function preferredMediaType(accept: string | undefined, offered: string[]): string | undefined {
  // Parameters other than q, such as a charset or a profile, do not narrow the choice.
  const plain = accept?.replace(/;\s*(?!q=)[\w-]+=("[^"]*"|[^;,]*)/gi, '');
  return new Negotiator({ headers: { accept: plain || '*/*' } }).mediaType(offered);
}
