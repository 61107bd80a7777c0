import 'reflect-metadata';
import cors from '@fastify/cors';
import type { DynamicModule, INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { DocumentationLink, Reader, sendError } from '#lib/api';
import { Database, DatabaseServer, Metrics, type Migration, ServerLogger } from '#lib/platform';
import { Settings } from '#lib/settings';
import { migrations as ownMigrations } from '../../../migrations/index.js';
import { AppModule, type Plugin } from './app.module.js';
import { CATALOGUE } from './catalogue-reads.js';
import { corsHeaders, corsOptions } from './http/cross-origin.js';
import { guardAgainstOverload } from './http/overload.js';
import { logRequests, requestIdOf } from './http/request-log.js';
import { schemaController } from './http/schema-compilers.js';
import { securityHeaders } from './http/security-headers.js';
import { BACK_OFFICE, serveWebApps, STOREFRONT } from './web/web-apps.js';

/** For a client to send all of a request. */
const RECEIVE_TIMEOUT_MS = 300_000;

export interface AppOptions {
  settings: Settings;
  /** A shop's own Nest modules. */
  plugins?: Plugin[];
  /** The migrations for the plugins' entities. */
  migrations?: Migration[];
  /** Serves the example storefront at `/`. */
  storefront?: boolean;
}

/** The application, migrated and initialised, but not yet listening. */
export function createApp(options: AppOptions): Promise<NestFastifyApplication> {
  const { settings } = options;
  return boot(options, async (root) => {
    const headers = securityHeaders(settings);
    const adapter = new FastifyAdapter({
      bodyLimit: settings.limits.bodyBytes,
      trustProxy: settings.trustProxy,
      genReqId: requestIdOf,
      requestTimeout: RECEIVE_TIMEOUT_MS,
      // While the server drains, a request on a kept-alive connection is still served.
      return503OnClosing: false,
      schemaController,
      routerOptions: { maxParamLength: 1024 },
      // A URL that the router cannot read passes no hook.
      frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) => {
        const link = app.get(DocumentationLink).header(request);
        sendError(
          error,
          request,
          reply.headers({
            ...headers,
            ...corsHeaders(settings, request.headers.origin),
            link,
            'x-request-id': request.id,
          }),
        );
      },
    });
    adapter.getInstance().addHook('onRequest', (request, reply, done) => {
      void reply.headers(headers).header('x-request-id', request.id);
      done();
    });
    // The resource kernel brings its own body parsers.
    const app: NestFastifyApplication = await NestFactory.create(root, adapter, {
      ...nestOptions(settings),
      bodyParser: false,
    });
    await app.register(cors, corsOptions(settings));
    guardAgainstOverload(adapter.getInstance(), settings, app.get(Database));
    logRequests(adapter.getInstance(), settings);
    if (settings.metricsPort !== undefined) await app.get(Metrics).watch(adapter.getInstance());
    for (const resource of CATALOGUE) app.get(Reader).replicated.add(resource);
    try {
      await serveWebApps(
        adapter.getInstance(),
        options.storefront ? [BACK_OFFICE, STOREFRONT] : [BACK_OFFICE],
        settings,
      );
      await app.init();
      await adapter.getInstance().ready();
      return app;
    } catch (error) {
      await app.close().catch(() => {});
      throw error;
    }
  });
}

/** The application's services for a command: no HTTP, no timeouts, and jobs are enqueued but not run. */
export function createContext(options: AppOptions): Promise<INestApplicationContext> {
  const unhurried = { statementTimeoutSeconds: 0, lockTimeoutSeconds: 0 };
  const settings = new Settings({ ...options.settings, ...unhurried, runJobs: false, replicaUrls: [] });
  return boot({ ...options, settings }, (root) => NestFactory.createApplicationContext(root, nestOptions(settings)));
}

function nestOptions(settings: Settings): { logger: ServerLogger; abortOnError: false } {
  return { logger: new ServerLogger(settings), abortOnError: false };
}

async function boot<App>(options: AppOptions, create: (root: DynamicModule) => Promise<App>): Promise<App> {
  const { settings, plugins, migrations = [] } = options;
  const server = new DatabaseServer(settings);
  try {
    return await create(
      AppModule.forRoot({ settings, server, migrations: [...ownMigrations, ...migrations] }, plugins),
    );
  } catch (error) {
    await server.release();
    throw error;
  }
}
