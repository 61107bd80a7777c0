import { Injectable, type OnApplicationBootstrap, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, onSendHookHandler } from 'fastify';
import { ApiModels, appendHeader, linkOriginOf, onOperationRoutes, sendError, serverOf } from '#lib/api';
import { Settings, UserError } from '#lib/settings';
import { Forwarder } from './forwarder.js';
import { HubEndpoint } from './hub-endpoint.js';
import { Publisher } from './publisher.js';
import { SubscriberTokens } from './subscriber-tokens.js';

const HUB_PATH = '/.well-known/mercure';

/** Turns live updates on if any operation has `mercure`. Otherwise there is no route, no trigger and no timer. */
@Injectable()
export class Mercure implements OnModuleInit, OnApplicationBootstrap {
  private isOn = false;

  constructor(
    private readonly host: HttpAdapterHost,
    private readonly models: ApiModels,
    private readonly settings: Settings,
    private readonly publisher: Publisher,
    private readonly forwarder: Forwarder,
    private readonly endpoint: HubEndpoint,
    private readonly tokens: SubscriberTokens,
  ) {}

  onModuleInit(): void {
    const server = serverOf(this.host);
    if (!server || !this.models.operations.some(({ mercure }) => mercure)) return;
    const { mercureUrl, mercurePublicUrl, mercureSecret } = this.settings;
    if (mercureUrl && !mercureSecret) {
      throw new UserError("CARTWRIGHT_MERCURE_URL needs CARTWRIGHT_MERCURE_SECRET: the key of that hub's tokens.");
    }
    this.isOn = true;

    const announce: onSendHookHandler = (request, reply, body, done) => {
      const origin = linkOriginOf(request, this.settings);
      appendHeader(reply, 'link', `<${mercurePublicUrl ?? mercureUrl ?? origin + HUB_PATH}>; rel="mercure"`);
      done(null, body);
    };
    onOperationRoutes(this.host, (route, { mercure }) => {
      if (mercure) route.onSend = [route.onSend ?? [], announce].flat();
    });
    server.addHook('preClose', (done) => {
      this.endpoint.close();
      done();
    });
    void server.register((scope, _options, done) => {
      this.addRoutes(scope);
      done();
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    if (!this.isOn) return;
    await this.publisher.start();
    if (this.settings.mercureUrl) this.forwarder.start();
  }

  private addRoutes(scope: FastifyInstance): void {
    scope.setErrorHandler(sendError);
    scope.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, (_request, body, parsed) =>
      parsed(null, new URLSearchParams(body as string)),
    );
    scope.post(`${HUB_PATH}/tokens`, (request, reply) => {
      void reply.header('cache-control', 'private, no-store');
      return this.tokens.issue(request);
    });
    if (this.settings.mercureUrl) return;
    scope.get(HUB_PATH, { exposeHeadRoute: false }, (request, reply) => this.endpoint.subscribe(request, reply));
    scope.post(HUB_PATH, (request) => this.endpoint.publish(request));
  }
}
