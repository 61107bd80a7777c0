import type { ValueType } from '../../declare/field.js';
import { writableFields } from '../../input/renames.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { FieldModel } from '../../model/resource-model.js';
import type { Plans } from '../../plan/plans.js';
import { mustNotBeBlank } from '../openapi/constraint-keywords.js';
import type { ListedResource } from './listed-resources.js';

const RANGES: Partial<Record<ValueType, string>> = {
  string: 'xsd:string',
  integer: 'xsd:integer',
  number: 'xsd:decimal',
  boolean: 'xsd:boolean',
  datetime: 'xsd:dateTime',
};

export function resourceClass({ model, list, create, onItem }: ListedResource, plans: Plans): object {
  const { shortName, description } = model;
  const operations = [list ?? [], create ?? [], onItem].flat();
  const shown = operations.flatMap((operation) => plans.of(operation).view.fields);
  const written = operations.flatMap((operation) =>
    operation.command || !model.goesByGroups ? [] : writableFields(model, operation),
  );
  const properties = [...new Set([...shown.map(({ field }) => field), ...written])].map((field) => {
    const embedded = shown.some((each) => each.field === field && each.embedded);
    return {
      '@type': 'hydra:SupportedProperty',
      'hydra:title': field.name,
      'hydra:description': field.description,
      'hydra:required': written.includes(field) && mustNotBeBlank(model, field, create?.validationGroups ?? []),
      'hydra:readable': shown.some((each) => each.field === field),
      'hydra:writeable': written.includes(field),
      'hydra:property': { '@id': `#${shortName}/${field.name}`, 'rdfs:label': field.name, ...rangeOf(field, embedded) },
    };
  });
  return {
    '@id': `#${shortName}`,
    '@type': 'hydra:Class',
    'hydra:title': shortName,
    'hydra:description': description,
    'hydra:supportedProperty': properties,
    'hydra:supportedOperation': onItem.map(supportedOperation),
  };
}

export function entrypointClass(resources: readonly ListedResource[]): object {
  const properties = resources.flatMap(({ model, key, list, create }) => {
    if (!list) return [];
    const members = {
      'owl:onProperty': { '@id': 'hydra:member' },
      'owl:allValuesFrom': { '@id': `#${model.shortName}` },
    };
    return {
      '@type': 'hydra:SupportedProperty',
      'hydra:property': {
        '@id': `#Entrypoint/${key}`,
        '@type': 'hydra:Link',
        range: [{ '@id': 'hydra:Collection' }, { 'owl:equivalentClass': members }],
        'hydra:supportedOperation': [list, create ?? []].flat().map(supportedOperation),
      },
    };
  });
  return {
    '@id': '#Entrypoint',
    '@type': 'hydra:Class',
    'hydra:title': 'Entrypoint',
    'hydra:supportedProperty': properties,
  };
}

function rangeOf({ relation, type }: FieldModel, embedded: boolean): object {
  if (!relation) return { '@type': 'rdf:Property', range: RANGES[type] };
  return {
    '@type': embedded ? 'rdf:Property' : 'hydra:Link',
    range: `#${relation.target.shortName}`,
    ...(!relation.many && { 'owl:maxCardinality': 1 }),
  };
}

function supportedOperation({ kind, method, model, sendsResource }: OperationModel): object {
  const item = `#${model.shortName}`;
  return {
    '@type': 'hydra:Operation',
    'hydra:method': method,
    'hydra:title': `${method.toLowerCase()}${model.shortName}${kind === 'list' ? 'Collection' : ''}`,
    ...(method !== 'GET' && method !== 'DELETE' && { expects: item }),
    returns: kind === 'list' ? 'hydra:Collection' : sendsResource ? item : 'owl:Nothing',
  };
}
