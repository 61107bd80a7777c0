import type { Readable } from 'node:stream';
import multipart from '@fastify/multipart';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { Settings } from '#lib/settings';
import type { RequestContext } from '../context/context.js';
import { badRequest, notFound } from '../errors/api-error.js';
import type { Format } from '../formats/format.js';
import { Formats } from '../formats/formats.js';
import { HTML, pageOf } from '../formats/html.js';
import type { Offer } from '../formats/offer.js';
import { patternsOf, Suffixes } from '../formats/suffixes.js';
import { writeBody } from '../formats/write-body.js';
import { Idempotency } from '../idempotency/idempotency.js';
import { ApiModels } from '../model/api-models.js';
import { Definitions } from '../model/definitions.js';
import type { OperationModel } from '../model/operation-model.js';
import { checkOperation } from '../plan/check-operation.js';
import type { Plan } from '../plan/plan.js';
import { Plans } from '../plan/plans.js';
import { appendHeader } from './append-header.js';
import { sendError } from './error.filter.js';
import { type Handler, Handlers } from './handlers.js';
import { serverOf } from './operation-routes.js';
import { requestContext } from './request-context.js';
import { runRespondHooks } from './respond-hooks.js';

const VARY = 'Accept, Accept-Language, Authorization';

interface Endpoint {
  readonly operation: OperationModel;
  readonly plan: Plan;
  readonly offer: Offer;
  readonly handler: Handler;
}

/** Registers a route for each compiled operation. */
@Injectable()
export class Router implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly definitions: Definitions,
    private readonly models: ApiModels,
    private readonly plans: Plans,
    private readonly handlers: Handlers,
    private readonly idempotency: Idempotency,
    private readonly formats: Formats,
    private readonly suffixes: Suffixes,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    const server = serverOf(this.host);
    if (!server) return;
    const routes = this.models.operations.flatMap((operation) => {
      const checked = this.definitions.blaming(this.definitions.pathsOf(operation), () => ({
        plan: checkOperation(operation, this.plans),
        offer: this.formats.sentBy(operation),
      }));
      const endpoint = { operation, ...checked, handler: this.handlers.of(operation) };
      return patternsOf(operation, endpoint.offer).map((url) => ({
        operation,
        method: operation.method,
        url,
        handler: (request: FastifyRequest, reply: FastifyReply) => this.answer(endpoint, request, reply),
      }));
    });
    void server.register((api, _options, done) => {
      // Bodies are parsed after the access check. An upload is left on its stream, for the handler.
      api.removeAllContentTypeParsers();
      api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) => parsed(null, body));
      api.addContentTypeParser('multipart/form-data', (_request, _stream, parsed) => parsed(null));
      api.decorateRequest('negotiated', null);
      api.setErrorHandler(sendError);
      for (const { operation, ...route } of routes)
        if (!operation.uploads) api.route({ ...route, config: { operation } });
      // In a scope of its own, since the plugin adds hooks to every route there.
      void api.register(async (uploads) => {
        uploads.removeContentTypeParser('multipart/form-data');
        await uploads.register(multipart);
        for (const { operation, ...route } of routes)
          if (operation.uploads) uploads.route({ ...route, config: { operation } });
      });
      done();
    });
  }

  private async answer(
    { operation, plan, offer, handler }: Endpoint,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<string | Readable | undefined> {
    const suffix = request.url.includes('.') ? await this.suffixes.take(operation, offer, request) : undefined;
    const format = offer.negotiate(request.headers.accept, suffix);
    if (!format) throw offer.notAcceptable(suffix);
    if (format.mediaType === HTML) {
      appendHeader(reply, 'vary', VARY);
      return void (await reply.redirect(pageOf(operation)));
    }
    request.negotiated = { operation, format };
    const context = this.contextFor(operation, plan, reply, format);
    const key = operation.method === 'GET' ? undefined : (request.headers['idempotency-key'] as string | undefined);
    const body = await (key === undefined
      ? this.respond(handler, context, format)
      : this.idempotency.once(key, context, format, () => this.respond(handler, context, format)));
    return body ?? void (await reply.send());
  }

  private async respond(
    handler: Handler,
    context: RequestContext,
    format: Format,
  ): Promise<string | Readable | undefined> {
    const { operation, request, reply } = context;
    const document = await handler(request, reply, context, format);
    void reply.code(operation.status);
    appendHeader(reply, 'vary', VARY);
    if (operation.hooks.length > 0) await runRespondHooks(document, context);
    return document === undefined ? undefined : writeBody(document, format, context);
  }

  private contextFor(operation: OperationModel, plan: Plan, reply: FastifyReply, format: Format): RequestContext {
    const { request } = reply;
    const { url } = request;
    const queryStart = url.indexOf('?');
    const nul = url.indexOf('%00');
    if (nul >= 0)
      throw queryStart >= 0 && nul > queryStart ? badRequest('A parameter holds a NUL character.') : notFound();
    const asked = new URLSearchParams(queryStart < 0 ? '' : url.slice(queryStart));
    const query = format.translateQuery?.(asked, operation) ?? asked;
    const variables = request.params as Record<string, string>;
    const { mediaType } = format;
    return requestContext({ operation, plan, request, reply, mediaType, variables, query }, this.settings);
  }
}
