import { type INestApplication, Injectable } from '@nestjs/common';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { notFound } from '../errors/api-error.js';
import { API_PREFIX } from '../model/iri-template.js';
import { OpenApi } from './openapi/open-api.js';

/** The page's own scripts, its inline styles and its icons, and nothing from another host. */
const CONTENT_SECURITY_POLICY =
  "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; " +
  "frame-ancestors 'none'; object-src 'none'; base-uri 'none'";

/**
 * @nestjs/swagger adds routes, which a running server no longer takes. To load it only when somebody opens the page,
 * it gets a server of its own that has no port.
 */
@Injectable()
export class SwaggerUi {
  private server?: Promise<FastifyInstance>;

  constructor(private readonly openApi: OpenApi) {}

  async send(url: string, request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const server = await (this.server ??= this.start());
    const { statusCode, headers, rawPayload } = await server.inject({
      url,
      headers: { 'if-none-match': request.headers['if-none-match'] ?? '' },
    });
    if (statusCode === 404) throw notFound();
    if (headers.etag) void reply.header('etag', headers.etag);
    if (!reply.hasHeader('content-type') && headers['content-type']) void reply.type(String(headers['content-type']));
    return reply.code(statusCode).header('content-security-policy', CONTENT_SECURITY_POLICY).send(rawPayload);
  }

  private async start(): Promise<FastifyInstance> {
    const { SwaggerModule } = await import('@nestjs/swagger');
    const adapter = new FastifyAdapter();
    const app = { getHttpAdapter: () => adapter } as unknown as INestApplication;
    SwaggerModule.setup(`${API_PREFIX}/docs`, app, await this.openApi.document(), {
      raw: false,
      customSiteTitle: 'Cartwright API',
      swaggerOptions: { docExpansion: 'none', filter: true, defaultModelsExpandDepth: 0, validatorUrl: null },
    });
    return adapter.getInstance<FastifyInstance>();
  }
}
