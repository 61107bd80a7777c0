import { STATUS_CODES } from 'node:http';
import { IRI } from '../../declare/json-schemas.js';
import type { JsonSchema } from '../../declare/types.js';
import { isRecord } from '../../input/json-body.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { View } from '../../plan/view.js';
import { errorsOf } from './errors.js';
import { contentOf, type OperationFormats } from './format-content.js';
import { InputSchemas } from './input-schemas.js';
import { OutputSchemas } from './output-schemas.js';
import { parametersOf } from './parameters.js';
import type { SchemaRegistry } from './schema-registry.js';
import { deprecation, described, onlyWhen, summaryOf, tagsOf } from './wording.js';

export function describeOperation(
  operation: OperationModel,
  view: View,
  includes: readonly string[],
  formats: OperationFormats,
  schemas: SchemaRegistry,
): object {
  const { name, status, access, ignoresToken, deprecated } = operation;
  const requestBody = requestBodyOf(operation, formats, schemas);
  return {
    operationId: name,
    tags: tagsOf(operation),
    summary: summaryOf(operation),
    ...described(operation.description, ...conditionsOf(operation), deprecation(deprecated)),
    ...(deprecated && { deprecated: true }),
    security: ignoresToken ? [] : [...(access === 'public' ? [{}] : []), { JWT: [] }],
    parameters: parametersOf(operation, view, includes),
    ...(requestBody && { requestBody }),
    responses: { [status]: successOf(operation, view, formats, schemas), ...errorsOf(operation) },
  };
}

function conditionsOf({ callerGuard, objectGuard, links, queue }: OperationModel): (string | undefined)[] {
  return [
    onlyWhen('Allowed', callerGuard ?? objectGuard),
    ...links.map(({ variable, parent }) =>
      onlyWhen(`With the parent at \`${variable}\` as \`object\`, allowed`, parent?.guard),
    ),
    queue && 'The write is validated now and carried out later.',
  ];
}

function requestBodyOf(
  operation: OperationModel,
  { taken }: OperationFormats,
  schemas: SchemaRegistry,
): object | undefined {
  const { uploads, example } = operation;
  if (uploads) return { required: true, content: { 'multipart/form-data': { schema: uploads } } };
  const body = new InputSchemas(operation, schemas).body();
  if (!body) return undefined;
  const schema = (): JsonSchema => body.schema;
  return { required: body.required, content: contentOf(taken, { linked: schema, plain: schema, example }, schemas) };
}

function successOf(operation: OperationModel, view: View, { sent }: OperationFormats, schemas: SchemaRegistry): object {
  const { status, returns, sendsResource, model, section } = operation;
  const description = STATUS_CODES[status] ?? 'Done';
  const formats = [...sent.values()].map((format) => [format.mediaType, format] as const);
  if (returns) {
    const mayBeLinked = isRecord(returns.properties) && '@context' in returns.properties;
    const types = [...(mayBeLinked ? ['application/ld+json'] : []), 'application/json'];
    const schema = (): JsonSchema => returns;
    const asText = contentOf(
      formats.filter(([, { encode }]) => encode),
      { linked: schema, plain: schema },
      schemas,
    );
    return {
      description,
      content: { ...Object.fromEntries(types.map((type) => [type, { schema: returns }])), ...asText },
    };
  }
  if (!sendsResource) return { description };
  const body = (isLinked: boolean) => (): JsonSchema => new OutputSchemas(operation, isLinked, schemas).body(view);
  const locates = (status === 201 || status === 301) && model.iri[section];
  return {
    description,
    ...(locates && { headers: { Location: { schema: IRI } } }),
    content: contentOf(formats, { linked: body(true), plain: body(false) }, schemas),
  };
}
