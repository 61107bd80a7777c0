import { Controller, Get, Param, Req, Res } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { sections } from '../../declare/types.js';
import { API_PREFIX } from '../../model/iri-template.js';
import { DocumentationLink } from '../documentation-link.js';
import { chooseMediaType } from '../media-type.js';
import { Hydra } from './hydra.js';
import { entrypointPath, sectionOf } from './vocabulary.js';

function send(document: object, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  chooseMediaType(request, reply, ['application/ld+json', 'application/json']);
  return reply.send(JSON.stringify(document));
}

@Controller()
export class HydraController {
  constructor(
    private readonly hydra: Hydra,
    private readonly link: DocumentationLink,
  ) {}

  /** A section's entrypoint leads to that section's documentation. */
  @Get([undefined, ...sections].map(entrypointPath))
  entrypoint(@Req() request: FastifyRequest, @Res() reply: FastifyReply): FastifyReply {
    const section = sectionOf(request);
    return send(this.hydra.entrypoint(section), request, reply.header('link', this.link.header(request, section)));
  }

  @Get(`${API_PREFIX}/contexts/:name`)
  context(@Param('name') name: string, @Req() request: FastifyRequest, @Res() reply: FastifyReply): FastifyReply {
    return send(this.hydra.context(this.link.origin(request), name), request, reply);
  }
}
