import { Controller, Get, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { notFound } from '../errors/api-error.js';
import { API_PREFIX } from '../model/iri-template.js';
import { DocumentationLink } from './documentation-link.js';
import { Hydra } from './hydra/hydra.js';
import { chooseMediaType } from './media-type.js';
import { OpenApi } from './openapi/open-api.js';
import { SwaggerUi } from './swagger-ui.js';

/** Media types by suffix. The first is the default, as Hydra clients send no `Accept`. */
const FORMATS = {
  jsonld: 'application/ld+json',
  jsonopenapi: 'application/vnd.openapi+json',
  json: 'application/json',
  yamlopenapi: 'application/vnd.openapi+yaml',
  html: 'text/html',
} as const;

const PAGE = `${API_PREFIX}/docs`;

@Controller(API_PREFIX)
export class DocsController {
  constructor(
    private readonly openApi: OpenApi,
    private readonly hydra: Hydra,
    private readonly swaggerUi: SwaggerUi,
    private readonly link: DocumentationLink,
  ) {}

  @Get(['docs', ...Object.keys(FORMATS).map((suffix) => `docs.${suffix}`)])
  async docs(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<FastifyReply> {
    const offered = Object.entries(FORMATS)
      .filter(([suffix]) => [PAGE, `${PAGE}.${suffix}`].includes(request.routeOptions.url!))
      .map(([, mediaType]) => mediaType);
    switch (chooseMediaType(request, reply, offered)) {
      case FORMATS.html:
        return this.swaggerUi.send(PAGE, request, reply);
      case FORMATS.jsonld:
        return reply.send(JSON.stringify(this.hydra.documentation(this.link.origin(request))));
      case FORMATS.yamlopenapi:
        return reply.send(await this.openApi.yaml());
      default:
        return reply.send(JSON.stringify(await this.openApi.document()));
    }
  }

  @Get('docs/:file')
  async asset(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<FastifyReply> {
    const { file } = request.params as { file: string };
    if (file === '') return reply.redirect('../docs');
    if (!/^(swagger-ui|favicon)[\w-]*\.(js|css|png)$/.test(file)) throw notFound();
    return this.swaggerUi.send(`${PAGE}/${file}`, request, reply);
  }
}
