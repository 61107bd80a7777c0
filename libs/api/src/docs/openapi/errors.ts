import type { JsonSchema } from '../../declare/types.js';
import type { OperationModel } from '../../model/operation-model.js';
import { schemaRef } from './schema-registry.js';
import { INTEGER, IRI, listOf, objectOf, orNull, STRING } from './value-schemas.js';

const hydraError = { '@context': IRI, '@type': STRING, 'hydra:title': STRING, 'hydra:description': STRING };
const problem = { type: IRI, title: STRING, status: INTEGER, detail: STRING };
const violations = listOf(schemaRef('Violation'));

export const errorSchemas: Record<string, JsonSchema> = {
  'Error.jsonld': objectOf(hydraError),
  'ConstraintViolationList.jsonld': objectOf({ ...hydraError, violations }),
  Problem: objectOf({ ...problem, violations }, Object.keys(problem)),
  PlainError: objectOf({ code: INTEGER, message: STRING }),
  Violation: objectOf({
    propertyPath: { ...STRING, description: 'Like `translations[en_US].name`; empty for the object as a whole.' },
    message: STRING,
    code: orNull(STRING),
  }),
};

const plain = { 'application/json': { schema: schemaRef('PlainError') } };

const negotiated = (linked = schemaRef('Error.jsonld')): object => ({
  'application/ld+json': { schema: linked },
  'application/problem+json': { schema: schemaRef('Problem') },
});

export const errorResponses = {
  BadRequest: {
    description: 'The body or a parameter is malformed, or an IRI leads nowhere.',
    content: { ...negotiated(), ...plain },
  },
  Unauthorized: { description: 'The token or the credentials are missing, wrong or out of date.', content: plain },
  Forbidden: { description: 'The caller may not do this.', content: negotiated() },
  NotFound: { description: "There is no such thing, or it is not the caller's to see.", content: negotiated() },
  Unprocessable: {
    description: 'A value breaks a rule, or the present state does not allow the change. Nothing was saved.',
    content: negotiated({ anyOf: [schemaRef('ConstraintViolationList.jsonld'), schemaRef('Error.jsonld')] }),
  },
  Refused: {
    description: 'Any other refusal, such as 409 for a change that crossed another, or 429 for too many attempts.',
    content: { ...negotiated(), ...plain },
  },
};

export function errorsOf({ access, method, route }: OperationModel): Record<string, object> {
  const response = (name: keyof typeof errorResponses): object => ({ $ref: `#/components/responses/${name}` });
  return {
    400: response('BadRequest'),
    401: response('Unauthorized'),
    ...(access !== 'public' && { 403: response('Forbidden') }),
    ...(route.variables.length > 0 && { 404: response('NotFound') }),
    ...(method !== 'GET' && { 422: response('Unprocessable') }),
    '4XX': response('Refused'),
  };
}
