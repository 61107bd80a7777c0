import { STATUS_CODES } from 'node:http';
import { ViolationsError } from '../../errors/api-error.js';
import type { OperationModel } from '../../model/operation-model.js';
import { pageLinksOf } from '../../read/page-links.js';
import { writtenField } from '../field-types.js';
import type { Format } from '../format.js';
import { decodeEnvelope } from './json-api-body.js';
import { CompoundDocument } from './json-api-document.js';
import { memberName } from './json-api-names.js';
import { queryOf, translateLink, translateQuery } from './json-api-query.js';
import { jsonApiSchema } from './schemas.js';

const MEDIA_TYPE = 'application/vnd.api+json';

export const jsonApi: Format = {
  mediaType: MEDIA_TYPE,
  errorMediaType: MEDIA_TYPE,
  hasEnvelope: true,
  schema: jsonApiSchema,
  patches: true,
  translateQuery,
  decode: decodeEnvelope,

  item(entity, context) {
    const { data, included } = new CompoundDocument(context).of([entity], () => context.request.url.split('?', 1)[0]);
    return { data: data[0], included };
  },

  list(page, context) {
    const { collection, self, first, last, previous, next, total } = pageLinksOf(page, context);
    const { paging, items, extras } = page;
    const written = queryOf(context.request.url);
    const link = (url: string | undefined): string | undefined => url && translateLink(url, written, context.operation);
    return {
      links: { self: link(self), first: link(first), last: link(last), prev: link(previous), next: link(next) },
      meta: { totalItems: total, itemsPerPage: paging?.size, currentPage: paging?.page, ...extras },
      ...new CompoundDocument(context).of(items, (index) => `${collection}#${(paging?.offset ?? 0) + index}`),
    };
  },

  error(error, operation) {
    const head = { status: String(error.status), title: STATUS_CODES[error.status] };
    if (!(error instanceof ViolationsError)) return { errors: [{ ...head, detail: error.message }] };
    return {
      errors: error.violations.map(({ propertyPath, message }) => ({
        ...head,
        detail: message,
        source: sourceOf(propertyPath, operation),
      })),
    };
  },
};

/** `translations[en_US].name` gives `data/attributes/translations/en_US/name`. */
function sourceOf(path: string, operation: OperationModel | undefined): { pointer: string } | { parameter: string } {
  if (operation?.method === 'GET' || operation?.parameters?.some(({ name }) => name === path))
    return { parameter: path };
  const steps = [...path.matchAll(/\[([^\]]*)\]|[^.[]+/g)].map((match) => match.at(1) ?? match[0]);
  if (steps.length === 0) return { pointer: 'data' };
  const [name, ...inside] = steps;
  const field = operation && writtenField(name, operation);
  // The rows that a resource owns are written as attributes.
  const member = field?.relation?.stored && !field.relation.owned ? 'relationships' : 'attributes';
  const escaped = [memberName(name), ...inside].map((step) => step.replaceAll('~', '~0').replaceAll('/', '~1'));
  return { pointer: ['data', member, ...escaped].join('/') };
}
