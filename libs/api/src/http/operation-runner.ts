import { maxHeaderSize } from 'node:http';
import { Injectable } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Settings } from '#lib/settings';
import type { RequestContext } from '../context/context.js';
import { badRequest } from '../errors/api-error.js';
import type { Format } from '../formats/format.js';
import { Formats } from '../formats/formats.js';
import { checkText } from '../input/json-body.js';
import type { OperationModel } from '../model/operation-model.js';
import { Plans, type Shape } from '../plan/plans.js';
import type { Page } from '../read/page.js';
import { type Handler, Handlers } from './handlers.js';
import { jsonLd } from '../formats/json-ld.js';
import { requestContext } from './request-context.js';
import { runRespondHooks } from './respond-hooks.js';

const JSON_TYPES = ['application/merge-patch+json', 'application/ld+json', 'application/json'];

/** What the URL and the body of a request to an operation would say. */
export interface Call {
  readonly variables: Readonly<Record<string, string>>;
  readonly query: URLSearchParams;
  readonly body?: object;
  readonly shape?: Shape;
}

export interface Outcome {
  /** The JSON-LD that a client would have parsed, or the plain JSON of an operation that `returns`. */
  readonly document: unknown;
  /** Where a list's rows stand in the whole. */
  readonly page?: Pick<Page, 'total' | 'paging'>;
}

/** Runs an operation for a request that came by another route, with all the checks and hooks of its own. */
@Injectable()
export class OperationRunner {
  private readonly known = new Map<OperationModel, Handler>();

  constructor(
    private readonly handlers: Handlers,
    private readonly formats: Formats,
    private readonly plans: Plans,
    private readonly settings: Settings,
  ) {}

  /** The caller, the channel and the locale are those of the request that `reply` answers. */
  async run(operation: OperationModel, call: Call, reply: FastifyReply): Promise<Outcome> {
    const context = this.contextFor(operation, call, reply);
    let page: Page | undefined;
    const format: Format = { ...jsonLd, list: (rows) => jsonLd.list((page = rows), context) };
    const document = await this.handlerOf(operation)(context.request, reply, context, format);
    await runRespondHooks(document, context);
    return { document: document === undefined ? undefined : JSON.parse(JSON.stringify(document)), page };
  }

  private handlerOf(operation: OperationModel): Handler {
    let handler = this.known.get(operation);
    if (!handler) this.known.set(operation, (handler = this.handlers.of(operation)));
    return handler;
  }

  private contextFor(operation: OperationModel, call: Call, reply: FastifyReply): RequestContext {
    const taken = this.formats.takenBy(operation);
    const contentType = JSON_TYPES.find((each) => taken.has(each)) ?? 'application/json';
    const request = requestFor(operation, call, contentType, reply.request);
    const mediaType = operation.returns ? 'application/json' : jsonLd.mediaType;
    return requestContext(
      { ...call, operation, plan: this.plans.of(operation), request, reply, mediaType },
      this.settings,
    );
  }
}

/** The real request, as it would have been had it gone to the operation's own URL. */
function requestFor(
  { method, route }: OperationModel,
  call: Call,
  contentType: string,
  real: FastifyRequest,
): FastifyRequest {
  const { variables, query, body } = call;
  for (const text of [...Object.values(variables), ...query.values()]) checkText(text);
  const path = route.template.replace(/\{([^}]+)\}/g, (_, name: string) => encodeURIComponent(variables[name]));
  const url = query.size > 0 ? `${path}?${query.toString()}` : path;
  // Filters count on their values having fitted into a URL.
  if (url.length > maxHeaderSize) throw badRequest(`The arguments take more than ${maxHeaderSize} characters.`);
  const own = {
    method,
    url,
    params: variables,
    query: Object.fromEntries(query),
    headers: { ...real.headers, accept: jsonLd.mediaType, 'content-type': contentType },
    body: body && Buffer.from(JSON.stringify(body)),
  };
  return Object.create(real, Object.getOwnPropertyDescriptors(own)) as FastifyRequest;
}
