import type { RequestContext } from '../../context/context.js';
import { badRequest } from '../../errors/api-error.js';
import { asRecord, decodeJson, isRecord } from '../../input/json-body.js';
import type { Entity } from '../../model/entity.js';
import type { FieldModel } from '../../model/resource-model.js';
import { writtenField } from '../field-types.js';
import { fieldName } from './json-api-names.js';

/** Takes the attributes and relationships out of their envelope. The URL, not `data.id`, says what is written. */
export function decodeEnvelope(body: Buffer, { operation }: RequestContext): Entity {
  const data = asRecord(decodeJson(body))?.data;
  if (!isRecord(data)) throw badRequest('The body must hold the resource in "data".');
  const entriesOf = (member: string): [string, unknown][] => {
    const values = asRecord(data[member] ?? {});
    if (!values) throw badRequest(`"data.${member}" must be an object.`);
    return Object.entries(values).map(([name, value]) => [fieldName(name), value]);
  };
  const relations = entriesOf('relationships').flatMap(([name, relationship]): [string, unknown][] => {
    if (!isRecord(relationship)) throw badRequest(`The relationship "${name}" must be an object with "data".`);
    const field = writtenField(name, operation);
    return field && 'data' in relationship ? [[name, irisOf(relationship.data, field)]] : [];
  });
  return Object.fromEntries([...entriesOf('attributes'), ...relations]);
}

function irisOf(linkage: unknown, { name, keyBy }: FieldModel): unknown {
  const iriOf = (identifier: unknown): string => {
    if (isRecord(identifier) && typeof identifier.id === 'string') return identifier.id;
    throw badRequest(`The relationship "${name}" must name each resource with its IRI in "id".`);
  };
  if (!Array.isArray(linkage)) return linkage === null ? null : iriOf(linkage);
  if (!keyBy) return linkage.map(iriOf);
  return Object.fromEntries(
    linkage.map((identifier) => {
      const key = asRecord(asRecord(identifier)?.meta)?.[keyBy];
      if (typeof key === 'string') return [key, iriOf(identifier)];
      throw badRequest(`Each entry of the relationship "${name}" needs its "meta.${keyBy}".`);
    }),
  );
}
