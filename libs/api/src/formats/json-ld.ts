import { ERROR_TITLE, ViolationsError } from '../errors/api-error.js';
import { API_PREFIX } from '../model/iri-template.js';
import type { OperationModel } from '../model/operation-model.js';
import type { Document } from '../plan/serializer.js';
import type { Format } from './format.js';
import { type PageLinks, pageLinksOf } from '../read/page-links.js';
import { membersOf } from './members.js';

export const contextIri = (name: string): string => `${API_PREFIX}/contexts/${name}`;

export const jsonLd: Format = {
  mediaType: 'application/ld+json',
  errorMediaType: 'application/ld+json',

  item: (entity, context) =>
    context.plan.linked(entity, context, { '@context': contextIri(context.operation.model.shortName) }),

  list(page, context) {
    const links = pageLinksOf(page, context);
    const terms = contextIri(context.operation.model.shortName);
    return {
      '@context': context.operation.iriOnly ? [terms, { 'hydra:member': { '@type': '@id' } }] : terms,
      '@id': links.collection,
      '@type': 'hydra:Collection',
      'hydra:totalItems': links.total,
      'hydra:member': membersOf(page.items, context, context.plan.linked),
      ...page.extras,
      'hydra:view': viewOf(links),
      'hydra:search': searchOf(context.operation, links.collection),
    };
  },

  error(error) {
    const violations = error instanceof ViolationsError ? error.violations : undefined;
    return {
      '@context': contextIri(violations ? 'ConstraintViolationList' : 'Error'),
      '@type': violations ? 'ConstraintViolationList' : 'hydra:Error',
      'hydra:title': ERROR_TITLE,
      'hydra:description': error.message,
      violations: violations?.map((violation) => ({ ...violation, code: null })),
    };
  },
};

function viewOf({ collection, self, first, last, previous, next }: PageLinks): Document | undefined {
  if (self === collection && !previous) return undefined;
  return {
    '@id': self,
    '@type': 'hydra:PartialCollectionView',
    'hydra:first': first,
    'hydra:last': last,
    'hydra:previous': previous,
    'hydra:next': next,
  };
}

const searches = new WeakMap<OperationModel, { variables: string; mapping: Document[] }>();

function searchOf(operation: OperationModel, path: string): Document | undefined {
  const parameters = operation.query.search;
  if (parameters.length === 0) return undefined;
  let search = searches.get(operation);
  if (!search) {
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
