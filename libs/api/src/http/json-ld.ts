import type { RequestContext } from '../context/context.js';
import { ViolationsError } from '../errors/api-error.js';
import { API_PREFIX } from '../model/iri-template.js';
import type { OperationModel } from '../model/operation-model.js';
import type { Document } from '../plan/serializer.js';
import type { Page } from '../read/page.js';
import type { Format } from '../formats/format.js';
import { membersOf } from './members.js';

export const contextIri = (name: string): string => `${API_PREFIX}/contexts/${name}`;

export const jsonLd: Format = {
  mediaType: 'application/ld+json',
  errorMediaType: 'application/ld+json',

  item: (entity, context) =>
    context.plan.linked(entity, context, { '@context': contextIri(context.operation.model.shortName) }),

  list(page, context) {
    const path = context.request.url.split('?', 1)[0];
    const terms = contextIri(context.operation.model.shortName);
    return {
      '@context': context.operation.iriOnly ? [terms, { 'hydra:member': { '@type': '@id' } }] : terms,
      '@id': path,
      '@type': 'hydra:Collection',
      'hydra:totalItems': page.total,
      'hydra:member': membersOf(page.items, context, context.plan.linked),
      ...page.extras,
      'hydra:view': viewOf(page, path, context),
      'hydra:search': searchOf(context.operation, path),
    };
  },

  error(error) {
    const violations = error instanceof ViolationsError ? error.violations : undefined;
    return {
      '@context': contextIri(violations ? 'ConstraintViolationList' : 'Error'),
      '@type': violations ? 'ConstraintViolationList' : 'hydra:Error',
      'hydra:title': 'An error occurred',
      'hydra:description': error.message,
      violations: violations?.map((violation) => ({ ...violation, code: null })),
    };
  },
};

function viewOf({ total, paging }: Page, path: string, { query }: RequestContext): Document | undefined {
  const kept = [...query]
    .filter(([name]) => name !== 'page' && name !== 'pagination')
    .map(([name, value]) => [name.replace(/\[\d+\]$/, '[]'), value].map(encodeURIComponent).join('='));
  const view = (id: string): Document => ({ '@id': id, '@type': 'hydra:PartialCollectionView' });
  const last = paging?.size ? Math.max(1, Math.ceil(total / paging.size)) : 1;
  if (!paging || last === 1) return kept.length > 0 ? view(`${path}?${kept.join('&')}`) : undefined;
  const { page } = paging;
  const link = (number: number): string => `${path}?${[...kept, `page=${number}`].join('&')}`;
  return {
    ...view(link(page)),
    'hydra:first': link(1),
    'hydra:last': link(last),
    'hydra:previous': page > 1 ? link(page - 1) : undefined,
    'hydra:next': page < last ? link(page + 1) : undefined,
  };
}

const searches = new WeakMap<OperationModel, { variables: string; mapping: Document[] }>();

function searchOf(operation: OperationModel, path: string): Document | undefined {
  if (operation.filters.length === 0 && !operation.parameters?.some(({ property }) => property)) return undefined;
  let search = searches.get(operation);
  if (!search) {
    const parameters = [
      ...operation.filters.flatMap((filter) => filter.parameters),
      ...(operation.parameters ?? []).filter(({ property }) => property),
    ];
    const mapping = parameters.map(({ name, property = null, required = false }) => ({
      '@type': 'IriTemplateMapping',
      variable: name,
      property,
      required,
    }));
    searches.set(operation, (search = { variables: parameters.map(({ name }) => name).join(), mapping }));
  }
  return {
    '@type': 'hydra:IriTemplate',
    'hydra:template': `${path}{?${search.variables}}`,
    'hydra:variableRepresentation': 'BasicRepresentation',
    'hydra:mapping': search.mapping,
  };
}
