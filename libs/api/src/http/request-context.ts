import type { Settings } from '#lib/settings';
import { DEFAULT_LOCALE, type RequestContext } from '../context/context.js';
import { Snapshot } from '../snapshot/snapshots.js';

const NO_SNAPSHOT = new Snapshot(-1);

type Given = Pick<
  RequestContext,
  'operation' | 'plan' | 'request' | 'reply' | 'mediaType' | 'variables' | 'query' | 'shape'
>;

/** A context as it is before the interceptors have found its caller, channel and body. */
export function requestContext(given: Given, { limits, publicUrl }: Settings): RequestContext {
  const { operation, plan, request, reply, mediaType, variables, query, shape } = given;
  return {
    section: operation.section,
    operation,
    plan,
    shape,
    request,
    reply,
    mediaType,
    limits,
    variables,
    query,
    origin: publicUrl ?? `${request.protocol}://${request.host}`,
    parameters: {},
    parents: {},
    body: {},
    snapshot: NO_SNAPSHOT,
    channel: null,
    locale: DEFAULT_LOCALE,
    fallbackLocale: DEFAULT_LOCALE,
    caller: null,
  };
}
