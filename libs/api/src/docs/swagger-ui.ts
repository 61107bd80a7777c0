import { type INestApplication, Injectable } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { escapeUTF8 } from 'entities/escape';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import type { Section } from '../declare/types.js';
import { notFound } from '../errors/api-error.js';
import { pagePath } from './hydra/vocabulary.js';
import { OpenApi } from './openapi/open-api.js';
import { PAGE_POLICY } from './page-policy.js';

/**
 * @nestjs/swagger adds routes, which a running server no longer takes. To load it only when somebody opens the page,
 * it gets a server of its own that has no port.
 */
@Injectable()
export class SwaggerUi {
  private readonly servers = new Map<Section | undefined, Promise<FastifyInstance>>();

  constructor(private readonly openApi: OpenApi) {}

  /** `file` is empty for the page itself. */
  async send(
    section: Section | undefined,
    file: string,
    request: FastifyRequest,
    reply: FastifyReply,
  ): Promise<FastifyReply> {
    if (!this.servers.has(section)) this.servers.set(section, this.start(section));
    const server = await this.servers.get(section)!;
    const { statusCode, headers, rawPayload } = await server.inject({
      url: pagePath(section) + file,
      headers: { 'if-none-match': request.headers['if-none-match'] ?? '' },
    });
    if (statusCode === 404) throw notFound();
    if (headers.etag) void reply.header('etag', headers.etag);
    if (!reply.hasHeader('content-type') && headers['content-type']) void reply.type(String(headers['content-type']));
    return reply.code(statusCode).header('content-security-policy', PAGE_POLICY).send(rawPayload);
  }

  private async start(section: Section | undefined): Promise<FastifyInstance> {
    const { SwaggerModule } = await import('@nestjs/swagger');
    const adapter = new FastifyAdapter();
    const app = { getHttpAdapter: () => adapter } as unknown as INestApplication;
    const document = await this.openApi.document(section);
    SwaggerModule.setup(pagePath(section), app, document, {
      raw: false,
      customSiteTitle: escapeUTF8(document.info.title),
      swaggerOptions: {
        docExpansion: 'none',
        filter: true,
        defaultModelsExpandDepth: 0,
        validatorUrl: null,
        deepLinking: true,
      },
    });
    return adapter.getInstance<FastifyInstance>();
  }
}
