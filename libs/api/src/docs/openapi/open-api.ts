import { Injectable } from '@nestjs/common';
import type { OpenAPIObject } from '@nestjs/swagger';
import { Settings } from '#lib/settings';
import { type Section, sections } from '../../declare/types.js';
import { Formats } from '../../formats/formats.js';
import { ApiModels } from '../../model/api-models.js';
import { Definitions } from '../../model/definitions.js';
import type { OperationModel } from '../../model/operation-model.js';
import { Plans } from '../../plan/plans.js';
import { type DocsConfig, titleOf } from '../docs-config.js';
import { errorResponses, errorSchemas } from './errors.js';
import { describeOperation } from './operation-object.js';
import { includable, sharedParameters } from './parameters.js';
import { Paths } from './paths.js';
import { SchemaRegistry } from './schema-registry.js';
import { withoutUnused } from './unused-components.js';
import { describeTag, tagsOf } from './wording.js';

const DESCRIPTION = `Operations under \`/api/v2/shop\` serve a storefront, and the request's host selects the channel. \
Those under \`/api/v2/admin\` need an administrator. Amounts are whole numbers of minor units, such as cents.`;

const SIGN_IN = `\`Bearer <token>\`, with a token from \`POST /api/v2/shop/customers/token\` or \
\`POST /api/v2/admin/administrators/token\`. A token works only in the section that issued it.`;

/** The OpenAPI 3.1 document of the compiled operations: of one section, or of both. */
@Injectable()
export class OpenApi {
  private readonly texts = new Map<string, Promise<string>>();

  constructor(
    private readonly definitions: Definitions,
    private readonly formats: Formats,
    private readonly models: ApiModels,
    private readonly plans: Plans,
    private readonly settings: Settings,
  ) {}

  json(section?: Section): Promise<string> {
    return this.kept(`json ${section}`, async () => JSON.stringify(await this.document(section)));
  }

  yaml(section?: Section): Promise<string> {
    return this.kept(`yaml ${section}`, async () => {
      const { stringify } = await import('yaml');
      return stringify(await this.document(section), { aliasDuplicateObjects: false });
    });
  }

  async document(section?: Section): Promise<OpenAPIObject> {
    const docs = this.definitions.drafts.global.docs ?? {};
    const operations = this.models.operations.sort(
      (a, b) =>
        sections.indexOf(a.section) - sections.indexOf(b.section) ||
        tagsOf(a)[0].localeCompare(tagsOf(b)[0], 'en') ||
        a.path.localeCompare(b.path, 'en'),
    );
    const isWanted = (operation: OperationModel): boolean => (section ?? operation.section) === operation.section;

    const schemas = new SchemaRegistry(errorSchemas);
    const paths = new Paths();
    for (const operation of operations) {
      const { view } = this.plans.of(operation);
      const includes = this.settings.limits.includeDepth > 0 ? includable(operation, view, this.models) : [];
      const formats = { sent: this.formats.sentBy(operation).byName, taken: this.formats.takenBy(operation) };
      // The other section is described too, so that a schema has the same name in every document.
      const description = describeOperation(operation, view, includes, formats, schemas);
      if (isWanted(operation)) paths.add(operation, description);
    }

    const { components, ...head } = await this.head(docs);
    const parameters = sharedParameters(this.settings.limits);
    const all = { ...components, parameters, responses: errorResponses, schemas: schemas.sorted() };
    const tags = rootTags(docs, operations.filter(isWanted));
    return withoutUnused({ ...head, tags, paths: paths.items, components: all as OpenAPIObject['components'] });
  }

  private async head(docs: DocsConfig): Promise<Omit<OpenAPIObject, 'paths'>> {
    const { DocumentBuilder } = await import('@nestjs/swagger');
    const { info, ...rest } = new DocumentBuilder()
      .setOpenAPIVersion('3.1.0')
      .setTitle(titleOf(docs))
      .setDescription(docs.description ?? DESCRIPTION)
      .setVersion(docs.version ?? '2')
      .addServer(this.settings.publicUrl ?? '/')
      .addSecurity('JWT', { type: 'apiKey', in: 'header', name: 'Authorization', description: SIGN_IN })
      .build();
    const { contact, termsOfService } = docs;
    const license = docs.license ?? { name: 'MIT', identifier: 'MIT' };
    return { ...rest, info: { ...info, contact, termsOfService, license } };
  }

  private kept(key: string, write: () => Promise<string>): Promise<string> {
    if (!this.texts.has(key)) this.texts.set(key, write());
    return this.texts.get(key)!;
  }
}

function rootTags(docs: DocsConfig, operations: readonly OperationModel[]): OpenAPIObject['tags'] {
  const descriptions = new Map(docs.tags?.map(({ name, description }) => [name, description]));
  for (const operation of operations) {
    for (const name of tagsOf(operation)) descriptions.set(name, descriptions.get(name) ?? describeTag(operation));
  }
  return [...descriptions].map(([name, description]) => ({ name, description }));
}
