import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { API_PREFIX, ApiModels, OperationRunner, Plans, type Section, serverOf } from '#lib/api';
import { Settings } from '#lib/settings';
import type { Executor } from '../execution/executor.js';
import { describeFailure } from './failures.js';
import { readRequest } from './graphql-request.js';

const PATHS: Readonly<Record<string, Section>> = {
  '/graphql': 'shop',
  '/shop/graphql': 'shop',
  '/admin/graphql': 'admin',
};

/** The routes. The `graphql` package is loaded, and a section's schema built, at the first request for it. */
@Injectable()
export class Endpoints implements OnModuleInit {
  private readonly executors = new Map<Section, Promise<Executor>>();

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly models: ApiModels,
    private readonly plans: Plans,
    private readonly runner: OperationRunner,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    if (!this.settings.graphql.enabled) return;
    void serverOf(this.host)?.register((scope, _options, done) => {
      scope.removeContentTypeParser('text/plain');
      scope.setErrorHandler((error, _request, reply) => {
        const failure = describeFailure(error);
        void reply.code(failure.extensions.status).send({ errors: [failure] });
      });
      for (const [path, section] of Object.entries(PATHS)) {
        scope.route({
          method: ['GET', 'POST'],
          url: API_PREFIX + path,
          handler: (request, reply) => this.answer(section, request, reply),
        });
      }
      done();
    });
  }

  private async answer(section: Section, request: FastifyRequest, reply: FastifyReply): Promise<string> {
    const asked = readRequest(request, this.settings.limits.nesting);
    const result = await (await this.executorOf(section)).execute(asked, reply);
    // What the operations have said of their own responses does not hold for this one.
    void reply.removeHeader('location').removeHeader('content-location');
    void reply.code(200).header('cache-control', 'private, no-store').type('application/json; charset=utf-8');
    return JSON.stringify(result);
  }

  private executorOf(section: Section): Promise<Executor> {
    const { models, plans, runner, settings } = this;
    let executor = this.executors.get(section);
    if (!executor) {
      executor = import('../execution/executor.js').then(
        ({ Executor }) => new Executor({ section, models, plans, runner, settings }),
      );
      this.executors.set(section, executor);
    }
    return executor;
  }
}
