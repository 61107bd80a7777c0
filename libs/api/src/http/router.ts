import type { Readable } from 'node:stream';
import multipart from '@fastify/multipart';
import { Injectable, Logger, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { Settings } from '#lib/platform';
import { DEFAULT_LOCALE, type RequestContext } from '../context/context.js';
import { ApiError, badRequest, notFound } from '../errors/api-error.js';
import { Idempotency } from '../idempotency/idempotency.js';
import { isRecord } from '../input/json-body.js';
import { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import { checkOperation } from '../plan/check-operation.js';
import type { Plan } from '../plan/plan.js';
import { Plans } from '../plan/plans.js';
import { Snapshot } from '../snapshot/snapshots.js';
import { sendError } from './error.filter.js';
import { type Format, formats, negotiate } from './formats.js';
import { type Handler, Handlers } from './handlers.js';
import { Definitions } from '../model/definitions.js';
import { jsonStream } from './json-stream.js';

const NO_SNAPSHOT = new Snapshot(-1);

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
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    const server = (
      this.host.httpAdapter as HttpAdapterHost['httpAdapter'] | undefined
    )?.getInstance<FastifyInstance>();
    if (!server) return;
    const routes = this.models.operations.map((operation) => {
      const plan = this.definitions.blaming(this.definitions.pathsOf(operation), () =>
        checkOperation(operation, this.plans),
      );
      const handler = this.handlers.of(operation);
      return {
        operation,
        method: operation.method,
        url: operation.route.template.replace(/\{([^}]+)\}/g, ':$1'),
        handler: (request: FastifyRequest, reply: FastifyReply) =>
          this.answer(operation, plan, handler, request, reply),
      };
    });
    void server.register((api, _options, done) => {
      // Bodies are parsed after the access check. An upload is left on its stream, for the handler.
      api.removeAllContentTypeParsers();
      api.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, parsed) => parsed(null, body));
      api.addContentTypeParser('multipart/form-data', (_request, _stream, parsed) => parsed(null));
      api.setErrorHandler(sendError);
      for (const { operation, ...route } of routes) if (!operation.uploads) api.route(route);
      // In a scope of its own, since the plugin adds hooks to every route there.
      void api.register(async (uploads) => {
        uploads.removeContentTypeParser('multipart/form-data');
        await uploads.register(multipart);
        for (const { operation, ...route } of routes) if (operation.uploads) uploads.route(route);
      });
      done();
    });
  }

  private async answer(
    operation: OperationModel,
    plan: Plan,
    handler: Handler,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<string | Readable | undefined> {
    const format = negotiate(request.headers.accept);
    if (!format) throw new ApiError(406, `Accept one of ${formats.map(({ mediaType }) => mediaType).join(', ')}.`);
    const context = this.contextFor(operation, plan, reply, format.mediaType);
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
    void reply.code(operation.status).header('vary', varyOf(reply));
    const { lifecycle } = operation;
    if (lifecycle.has('before respond')) await lifecycle.run('before respond', document, context);
    if (lifecycle.has('after respond')) {
      const report = (error: Error): void =>
        new Logger('Api').error(`A hook of ${operation.name} failed.`, error.stack);
      reply.raw.once('finish', () => {
        // With an Idempotency-Key the commit is still to come, and may fail.
        if (reply.statusCode < 400) lifecycle.run('after respond', document, context).catch(report);
      });
    }
    if (document === undefined) return undefined;
    const isPlain = operation.returns && !(isRecord(document) && '@context' in document);
    void reply.type(`${isPlain ? 'application/json' : format.mediaType}; charset=utf-8`);
    return operation.jsonStream ? jsonStream(document) : JSON.stringify(document);
  }

  private contextFor(operation: OperationModel, plan: Plan, reply: FastifyReply, mediaType: string): RequestContext {
    const { request } = reply;
    const { url } = request;
    const queryStart = url.indexOf('?');
    const nul = url.indexOf('%00');
    if (nul >= 0)
      throw queryStart >= 0 && nul > queryStart ? badRequest('A parameter holds a NUL character.') : notFound();
    return {
      section: operation.section,
      operation,
      plan,
      request,
      reply,
      parameters: {},
      parents: {},
      mediaType,
      limits: this.settings.limits,
      variables: request.params as Record<string, string>,
      query: new URLSearchParams(queryStart < 0 ? '' : url.slice(queryStart)),
      origin: this.settings.publicUrl ?? `${request.protocol}://${request.host}`,
      body: {},
      snapshot: NO_SNAPSHOT,
      channel: null,
      locale: DEFAULT_LOCALE,
      fallbackLocale: DEFAULT_LOCALE,
      caller: null,
    };
  }
}

/** Keeps what CORS has put there. */
function varyOf(reply: FastifyReply): string {
  const ours = 'Accept, Accept-Language, Authorization';
  return reply.hasHeader('vary') ? `${String(reply.getHeader('vary'))}, ${ours}` : ours;
}
