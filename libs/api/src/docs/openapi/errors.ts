import { isGuarded } from '../../caching/cache-control.js';
import { INTEGER, IRI, listOf, objectOf, orNull, STRING } from '../../declare/json-schemas.js';
import type { JsonSchema } from '../../declare/types.js';
import { ERROR_TITLE, forbidden, notFound, unauthorized } from '../../errors/api-error.js';
import { API_PREFIX } from '../../model/iri-template.js';
import type { OperationModel } from '../../model/operation-model.js';
import { schemaRef } from './schema-registry.js';

const hydraError = { '@context': IRI, '@type': STRING, 'hydra:title': STRING, 'hydra:description': STRING };
const problem = { type: IRI, title: STRING, status: INTEGER, detail: STRING };
const violations = listOf(schemaRef('Violation'));

export const errorSchemas: Record<string, JsonSchema> = {
  'Error.jsonld': objectOf(hydraError),
  'ConstraintViolationList.jsonld': objectOf({ ...hydraError, violations }),
  Problem: objectOf({ ...problem, violations }, Object.keys(problem)),
  'Error.jsonapi': objectOf({
    errors: listOf(
      objectOf({ status: STRING, title: STRING, detail: STRING, source: { type: 'object' } }, ['status', 'detail']),
    ),
  }),
  PlainError: objectOf({ code: INTEGER, message: STRING }),
  Violation: objectOf({
    propertyPath: { ...STRING, description: 'Like `translations[en_US].name`; empty for the object as a whole.' },
    message: STRING,
    code: orNull(STRING),
  }),
};

const SIGN_IN = unauthorized().message;

const plain = (code: number, message: string): object => ({
  'application/json': { schema: schemaRef('PlainError'), example: { code, message } },
});

const inOtherFormats = (status: number, detail: string): object => ({
  'application/problem+json': {
    schema: schemaRef('Problem'),
    example: { type: `/errors/${status}`, title: ERROR_TITLE, status, detail },
  },
  'application/vnd.api+json': {
    schema: schemaRef('Error.jsonapi'),
    example: { errors: [{ status: String(status), detail }] },
  },
});

function negotiated(status: number, detail: string, linked = schemaRef('Error.jsonld'), more = {}): object {
  const hydra = { '@context': `${API_PREFIX}/contexts/Error`, '@type': 'hydra:Error', 'hydra:title': ERROR_TITLE };
  return {
    'application/ld+json': { schema: linked, example: { ...hydra, 'hydra:description': detail, ...more } },
    ...inOtherFormats(status, detail),
  };
}

const VIOLATIONS_EXAMPLE = {
  '@context': `${API_PREFIX}/contexts/ConstraintViolationList`,
  '@type': 'ConstraintViolationList',
  violations: [{ propertyPath: 'code', message: 'A value is needed.', code: null }],
};

export const errorResponses = {
  BadRequest: {
    description: 'The body or a parameter is malformed, or an IRI leads nowhere.',
    content: { ...negotiated(400, '"enabled" must be true or false.'), ...plain(400, 'The body lacks "quantity".') },
  },
  Unauthorized: {
    description: 'The token or the credentials are missing, wrong or out of date.',
    content: { ...plain(401, SIGN_IN), ...inOtherFormats(401, SIGN_IN) },
  },
  Forbidden: {
    description: 'The caller may not do this.',
    content: negotiated(403, forbidden().message),
  },
  NotFound: {
    description: "There is no such thing, or it is not the caller's to see.",
    content: negotiated(404, notFound().message),
  },
  Unprocessable: {
    description: 'A value breaks a rule, or the present state does not allow the change. Nothing was saved.',
    content: negotiated(
      422,
      'code: A value is needed.',
      { anyOf: [schemaRef('ConstraintViolationList.jsonld'), schemaRef('Error.jsonld')] },
      VIOLATIONS_EXAMPLE,
    ),
  },
  Unavailable: {
    description:
      'The server is overloaded, or its database is away. A write is safe to repeat with an Idempotency-Key.',
    headers: { 'Retry-After': { description: 'Seconds to wait.', schema: INTEGER } },
    content: negotiated(503, 'The database is away. Try again shortly.'),
  },
  Refused: {
    description: 'Any other refusal, such as 409 for a change that crossed another, or 429 for too many attempts.',
    content: { ...negotiated(409, 'Nothing was saved; try again.'), ...plain(429, 'Too many attempts.') },
  },
};

export function errorsOf(operation: OperationModel): Record<string, object> {
  const { access, method, route, query } = operation;
  const hasRules = isGuarded(operation) || query.declared.some(({ guard }) => guard);
  const validates = method !== 'GET' || query.declared.some(({ validate }) => validate);
  const response = (name: keyof typeof errorResponses): object => ({ $ref: `#/components/responses/${name}` });
  return {
    400: response('BadRequest'),
    401: response('Unauthorized'),
    ...((access !== 'public' || hasRules) && { 403: response('Forbidden') }),
    ...(route.variables.length > 0 && { 404: response('NotFound') }),
    ...(validates && { 422: response('Unprocessable') }),
    '4XX': response('Refused'),
    503: response('Unavailable'),
  };
}
