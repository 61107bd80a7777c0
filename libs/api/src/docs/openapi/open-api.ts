import { Injectable } from '@nestjs/common';
import type { OpenAPIObject } from '@nestjs/swagger';
import { Settings } from '#lib/platform';
import { sections } from '../../declare/types.js';
import { ApiModels } from '../../model/api-models.js';
import { Plans } from '../../plan/plans.js';
import { errorResponses, errorSchemas } from './errors.js';
import { describeOperation, tagOf } from './operation-object.js';
import { includable, sharedParameters } from './parameters.js';
import { SchemaRegistry } from './schema-registry.js';

const DESCRIPTION = `Operations under \`/api/v2/shop\` serve a storefront, and the request's host selects the channel. \
Those under \`/api/v2/admin\` need an administrator. Amounts are whole numbers of minor units, such as cents.`;

const SIGN_IN = `\`Bearer <token>\`, with a token from \`POST /api/v2/shop/customers/token\` or \
\`POST /api/v2/admin/administrators/token\`. A token works only in the section that issued it.`;

/** The OpenAPI 3.1 document of the compiled operations. */
@Injectable()
export class OpenApi {
  private built?: Promise<OpenAPIObject>;
  private written?: Promise<string>;

  constructor(
    private readonly models: ApiModels,
    private readonly plans: Plans,
    private readonly settings: Settings,
  ) {}

  document(): Promise<OpenAPIObject> {
    return (this.built ??= this.build());
  }

  yaml(): Promise<string> {
    return (this.written ??= Promise.all([import('yaml'), this.document()]).then(([{ stringify }, document]) =>
      stringify(document, { aliasDuplicateObjects: false }),
    ));
  }

  private async build(): Promise<OpenAPIObject> {
    const { DocumentBuilder } = await import('@nestjs/swagger');
    const builder = new DocumentBuilder()
      .setOpenAPIVersion('3.1.0')
      .setTitle('Cartwright API')
      .setDescription(DESCRIPTION)
      .setVersion('2')
      .addServer(this.settings.publicUrl ?? '/')
      .addSecurity('JWT', { type: 'apiKey', in: 'header', name: 'Authorization', description: SIGN_IN });

    const operations = this.models.operations.sort(
      (a, b) =>
        sections.indexOf(a.section) - sections.indexOf(b.section) ||
        tagOf(a).localeCompare(tagOf(b), 'en') ||
        a.path.localeCompare(b.path, 'en'),
    );
    for (const [tag, model] of new Map(operations.map((operation) => [tagOf(operation), operation.model]))) {
      builder.addTag(tag, model.description);
    }

    const schemas = new SchemaRegistry(errorSchemas);
    const paths: Record<string, Record<string, object>> = {};
    for (const operation of operations) {
      const { view } = this.plans.of(operation);
      const includes = this.settings.limits.includeDepth > 0 ? includable(operation, view, this.models) : [];
      const path = (paths[operation.route.template] ??= {});
      path[operation.method.toLowerCase()] = describeOperation(operation, view, includes, schemas);
    }

    const { components, ...head } = builder.build();
    const parameters = sharedParameters(this.settings.limits);
    const all = { ...components, parameters, responses: errorResponses, schemas: schemas.sorted() };
    return { ...head, paths, components: all as OpenAPIObject['components'] };
  }
}
