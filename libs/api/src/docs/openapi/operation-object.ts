import { STATUS_CODES } from 'node:http';
import { inputTypesOf, isRecord } from '../../input/json-body.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { View } from '../../plan/view.js';
import { errorsOf } from './errors.js';
import { InputSchemas } from './input-schemas.js';
import { OutputSchemas } from './output-schemas.js';
import { parametersOf } from './parameters.js';
import type { SchemaRegistry } from './schema-registry.js';
import { IRI } from './value-schemas.js';
import { deprecation, described, onlyWhen, summaryOf, tagsOf } from './wording.js';

export function describeOperation(
  operation: OperationModel,
  view: View,
  includes: readonly string[],
  schemas: SchemaRegistry,
): object {
  const { name, status, access, ignoresToken, deprecated } = operation;
  const requestBody = requestBodyOf(operation, schemas);
  return {
    operationId: name,
    tags: tagsOf(operation),
    summary: summaryOf(operation),
    ...described(operation.description, ...conditionsOf(operation), deprecation(deprecated)),
    ...(deprecated && { deprecated: true }),
    security: ignoresToken ? [] : [...(access === 'public' ? [{}] : []), { JWT: [] }],
    parameters: parametersOf(operation, view, includes),
    ...(requestBody && { requestBody }),
    responses: { [status]: successOf(operation, view, schemas), ...errorsOf(operation) },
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

function requestBodyOf(operation: OperationModel, schemas: SchemaRegistry): object | undefined {
  const { uploads, method, example } = operation;
  if (uploads) return { required: true, content: { 'multipart/form-data': { schema: uploads } } };
  const body = new InputSchemas(operation, schemas).body();
  if (!body) return undefined;
  const content = Object.fromEntries(inputTypesOf(method).map((type) => [type, { schema: body.schema, example }]));
  return { required: body.required, content };
}

function successOf(operation: OperationModel, view: View, schemas: SchemaRegistry): object {
  const { status, returns, sendsResource, model, section } = operation;
  const description = STATUS_CODES[status] ?? 'Done';
  if (returns) {
    const mayBeLinked = isRecord(returns.properties) && '@context' in returns.properties;
    const types = [...(mayBeLinked ? ['application/ld+json'] : []), 'application/json'];
    return { description, content: Object.fromEntries(types.map((type) => [type, { schema: returns }])) };
  }
  if (!sendsResource) return { description };
  const locates = (status === 201 || status === 301) && model.iri[section];
  return {
    description,
    ...(locates && { headers: { Location: { schema: IRI } } }),
    content: {
      'application/ld+json': { schema: new OutputSchemas(operation, true, schemas).body(view) },
      'application/json': { schema: new OutputSchemas(operation, false, schemas).body(view) },
    },
  };
}
