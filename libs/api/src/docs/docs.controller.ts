import { Controller, Get, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { sections } from '../declare/types.js';
import { notFound } from '../errors/api-error.js';
import { Definitions } from '../model/definitions.js';
import { titleOf } from './docs-config.js';
import { DocumentationLink } from './documentation-link.js';
import { Hydra } from './hydra/hydra.js';
import { pagePath, sectionOf } from './hydra/vocabulary.js';
import { chooseMediaType } from './media-type.js';
import { OpenApi } from './openapi/open-api.js';
import { REDOC_SCRIPT, sendRedoc, sendRedocScript } from './redoc.js';
import { SwaggerUi } from './swagger-ui.js';

/** Media types by suffix. The first is the default, as Hydra clients send no `Accept`. */
const FORMATS = {
  jsonld: 'application/ld+json',
  jsonopenapi: 'application/vnd.openapi+json',
  json: 'application/json',
  yamlopenapi: 'application/vnd.openapi+yaml',
  html: 'text/html',
} as const;

const PAGES = [undefined, ...sections].map(pagePath);

/** The documentation of the whole API, and that of each section below its prefix. */
@Controller()
export class DocsController {
  constructor(
    private readonly definitions: Definitions,
    private readonly openApi: OpenApi,
    private readonly hydra: Hydra,
    private readonly swaggerUi: SwaggerUi,
    private readonly link: DocumentationLink,
  ) {}

  @Get(PAGES.flatMap((page) => [page, ...Object.keys(FORMATS).map((suffix) => `${page}.${suffix}`)]))
  async docs(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<FastifyReply> {
    const section = sectionOf(request);
    const page = pagePath(section);
    const offered = Object.entries(FORMATS)
      .filter(([suffix]) => [page, `${page}.${suffix}`].includes(request.routeOptions.url!))
      .map(([, mediaType]) => mediaType);
    switch (chooseMediaType(request, reply, offered)) {
      case FORMATS.html:
        return (request.query as { ui?: unknown }).ui === 're_doc'
          ? sendRedoc(titleOf(this.definitions.drafts.global.docs), reply)
          : this.swaggerUi.send(section, '', request, reply);
      case FORMATS.jsonld:
        return reply.send(JSON.stringify(this.hydra.documentation(this.link.origin(request), section)));
      case FORMATS.yamlopenapi:
        return reply.send(await this.openApi.yaml(section));
      default:
        return reply.send(await this.openApi.json(section));
    }
  }

  @Get(PAGES.map((page) => `${page}/:file`))
  async asset(@Req() request: FastifyRequest, @Res() reply: FastifyReply): Promise<FastifyReply> {
    const { file } = request.params as { file: string };
    if (file === '') return reply.redirect('../docs');
    if (file === REDOC_SCRIPT) return sendRedocScript(reply);
    if (!/^(swagger-ui|favicon)[\w-]*\.(js|css|png)$/.test(file)) throw notFound();
    return this.swaggerUi.send(sectionOf(request), `/${file}`, request, reply);
  }
}
