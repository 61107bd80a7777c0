import { Module } from '@nestjs/common';
import { DocsController } from './docs.controller.js';
import { DocumentationLink } from './documentation-link.js';
import { HydraController } from './hydra/hydra.controller.js';
import { Hydra } from './hydra/hydra.js';
import { OpenApi } from './openapi/open-api.js';
import { SwaggerUi } from './swagger-ui.js';

/** Describes the compiled operations to people and to clients. Nothing is built before it is first asked for. */
@Module({
  controllers: [DocsController, HydraController],
  providers: [DocumentationLink, Hydra, OpenApi, SwaggerUi],
  exports: [OpenApi],
})
export class DocsModule {}
