import { Injectable, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyRequest } from 'fastify';
import { Settings } from '#lib/settings';
import type { Section } from '../declare/types.js';
import { serverOf } from '../http/operation-routes.js';
import { linkOriginOf } from '../http/request-headers.js';
import { documentationPath, HYDRA } from './hydra/vocabulary.js';

/** The `Link` header that leads a Hydra client from any response to the documentation. */
@Injectable()
export class DocumentationLink implements OnModuleInit {
  constructor(
    private readonly host: HttpAdapterHost,
    private readonly settings: Settings,
  ) {}

  onModuleInit(): void {
    serverOf(this.host)?.addHook('onRequest', (request, reply, done) => {
      void reply.header('link', this.header(request));
      done();
    });
  }

  header(request: FastifyRequest, section?: Section): string {
    return `<${this.origin(request)}${documentationPath(section)}>; rel="${HYDRA}apiDocumentation"`;
  }

  origin(request: FastifyRequest): string {
    return linkOriginOf(request, this.settings);
  }
}
