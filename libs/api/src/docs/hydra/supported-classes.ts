import type { ValueType } from '../../declare/field.js';
import { writableFields } from '../../input/renames.js';
import type { OperationModel } from '../../model/operation-model.js';
import type { FieldModel } from '../../model/resource-model.js';
import type { Plans } from '../../plan/plans.js';
import { mustNotBeBlank } from '../openapi/constraint-keywords.js';
import { described, onlyWhen } from '../openapi/wording.js';
import type { ListedResource } from './listed-resources.js';

const RANGES: Partial<Record<ValueType, string>> = {
  string: 'xsd:string',
  integer: 'xsd:integer',
  number: 'xsd:decimal',
  boolean: 'xsd:boolean',
  datetime: 'xsd:dateTime',
};

const deprecatedIf = (reason: unknown): object => (reason ? { 'owl:deprecated': true } : {});

export function resourceClass({ model, list, create, onItem }: ListedResource, plans: Plans): object {
  const { shortName, description, type, equivalentClass } = model;
  const operations = [list ?? [], create ?? [], onItem].flat();
  const shown = operations.flatMap((operation) => plans.of(operation).view.fields);
  const written = operations.flatMap((operation) =>
    operation.command || !model.goesByGroups ? [] : writableFields(model, operation),
  );
  // A field that is renamed in some groups is one property under each of its names.
  const byName = new Map([...shown.map(({ field }) => field), ...written].map((field) => [field.name, field]));
  const properties = [...byName].map(([name, field]) => {
    const sent = shown.filter((each) => each.field.name === name);
    const isWritten = written.some((each) => each.name === name);
    const condition = sent.every(({ guard }) => guard) && onlyWhen('Sent', sent.at(0)?.guard);
    return {
      '@type': 'hydra:SupportedProperty',
      'hydra:title': name,
      'hydra:description': described(field.description, condition).description,
      'hydra:required': isWritten && mustNotBeBlank(model, field, create?.validationGroups ?? []),
      'hydra:readable': sent.length > 0,
      'hydra:writeable': isWritten,
      ...deprecatedIf(field.deprecated),
      'hydra:property': {
        '@id': field.iri ?? `#${shortName}/${name}`,
        'rdfs:label': name,
        ...rangeOf(
          field,
          sent.some(({ embedded }) => embedded),
        ),
      },
    };
  });
  const classes = [type, equivalentClass ?? []].flat().filter((each) => each !== shortName);
  return {
    '@id': `#${shortName}`,
    '@type': 'hydra:Class',
    'hydra:title': shortName,
    'hydra:description': description,
    ...(classes.length > 0 && { 'rdfs:subClassOf': classes.map((id) => ({ '@id': id })) }),
    ...deprecatedIf(operations.length > 0 && operations.every(({ deprecated }) => deprecated)),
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

function supportedOperation({ kind, method, model, sendsResource, deprecated }: OperationModel): object {
  const item = `#${model.shortName}`;
  return {
    '@type': 'hydra:Operation',
    'hydra:method': method,
    'hydra:title': `${method.toLowerCase()}${model.shortName}${kind === 'list' ? 'Collection' : ''}`,
    ...(method !== 'GET' && method !== 'DELETE' && { expects: item }),
    ...deprecatedIf(deprecated),
    returns: kind === 'list' ? 'hydra:Collection' : sendsResource ? item : 'owl:Nothing',
  };
}
