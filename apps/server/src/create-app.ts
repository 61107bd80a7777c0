import 'reflect-metadata';
import cors from '@fastify/cors';
import type { DynamicModule, INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { DocumentationLink, sendError } from '#lib/api';
import { DatabaseServer, type Migration, ServerLogger, Settings } from '#lib/platform';
import { migrations as ownMigrations } from '../../../migrations/index.js';
import { AppModule, type Plugin } from './app.module.js';
import { corsHeaders, corsOptions } from './cross-origin.js';
import { securityHeaders } from './security-headers.js';

export interface AppOptions {
  settings: Settings;
  /** A shop's own Nest modules. */
  plugins?: Plugin[];
  /** The migrations for the plugins' entities. */
  migrations?: Migration[];
}

/** The application, migrated and initialised, but not yet listening. */
export function createApp(options: AppOptions): Promise<NestFastifyApplication> {
  const { settings } = options;
  return boot(options, async (root) => {
    const headers = securityHeaders(settings);
    const adapter = new FastifyAdapter({
      bodyLimit: settings.limits.bodyBytes,
      trustProxy: settings.trustProxy,
      routerOptions: { maxParamLength: 1024 },
      // A URL that the router cannot read passes no hook.
      frameworkErrors: (error: Error, request: FastifyRequest, reply: FastifyReply) => {
        const link = app.get(DocumentationLink).header(request);
        sendError(
          error,
          request,
          reply.headers({ ...headers, ...corsHeaders(settings, request.headers.origin), link }),
        );
      },
    });
    adapter.getInstance().addHook('onRequest', (_request, reply, done) => {
      void reply.headers(headers);
      done();
    });
    // The resource kernel brings its own body parsers.
    const app: NestFastifyApplication = await NestFactory.create(root, adapter, {
      ...nestOptions(settings),
      bodyParser: false,
    });
    await app.register(cors, corsOptions(settings));
    try {
      await app.init();
      await adapter.getInstance().ready();
      return app;
    } catch (error) {
      await app.close().catch(() => {});
      throw error;
    }
  });
}

/** The application's services for a command: no HTTP, and jobs are enqueued but not run. */
export function createContext(options: AppOptions): Promise<INestApplicationContext> {
  const settings = new Settings({ ...options.settings, runJobs: false });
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
