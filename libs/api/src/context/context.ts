import type { FastifyRequest, FastifyReply } from 'fastify';
import type { Transaction } from '#lib/platform';
import type { Limits } from '#lib/settings';
import type { Section, Class } from '../declare/types.js';
import { notFound } from '../errors/api-error.js';
import type { OperationModel } from '../model/operation-model.js';
import type { Plan } from '../plan/plan.js';
import type { Snapshot } from '../snapshot/snapshots.js';
import type { Shape } from '../plan/plans.js';

export const DEFAULT_LOCALE = 'en_US';

export interface ChannelRef {
  readonly id: number;
  readonly code: string;
}

/** Whoever is signed in. In the shop `id` is the customer's, otherwise the administrator's. */
export interface Caller {
  readonly id: number;
  /** The entity that `id` belongs to. */
  readonly resource: Class;
  readonly email: string;
  /** What `is_granted` asks about. */
  readonly roles: readonly string[];
  /** Whether the caller has shown that the e-mail address is theirs. */
  readonly verified: boolean;
  /** The key that the request came with. The caller is then its owner. */
  readonly apiKey?: { readonly id: number; readonly name: string };
  may(operation: OperationModel): boolean;
}

/** All that a query or a computed field may depend on. */
export interface Context {
  readonly section: Section;
  readonly query: URLSearchParams;
  /** Scheme, host and port, for absolute URLs. */
  readonly origin: string;
  snapshot: Snapshot;
  channel: ChannelRef | null;
  locale: string;
  fallbackLocale: string;
  caller: Caller | null;
}

export interface RequestContext extends Context {
  readonly operation: OperationModel;
  readonly variables: Readonly<Record<string, string>>;
  readonly request: FastifyRequest;
  readonly reply: FastifyReply;
  readonly limits: Limits;
  /** Of the response. */
  readonly mediaType: string;
  /** The values of the operation's declared parameters, by name. */
  readonly parameters: Record<string, unknown>;
  /** The parents that the operation's `links` load, by variable. */
  readonly parents: Record<string, object>;
  /** What this request wants instead of the operation's own fields. Set it before the plan is chosen. */
  shape?: Shape;
  /** While plain CRUD is writing. */
  tx?: Transaction;
  plan: Plan;
  /** The JSON body, under stored names. */
  body: Record<string, unknown>;
}

/** The context of work that no request asked for: a job or a command. It sees what an administrator sees. */
export function backgroundContext(snapshot: Snapshot, overrides: Partial<Context> = {}): Context {
  const locale = DEFAULT_LOCALE;
  const query = new URLSearchParams();
  return {
    section: 'admin',
    query,
    origin: '',
    snapshot,
    channel: null,
    locale,
    fallbackLocale: locale,
    caller: null,
    ...overrides,
  };
}

export function requireChannel({ channel }: Context): ChannelRef {
  if (!channel) throw notFound('No channel serves this host. Give an enabled channel this hostname.');
  return channel;
}
