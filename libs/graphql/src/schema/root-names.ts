import type { OperationModel } from '#lib/api';
import { type Address, segmentsOf, VARIABLE } from './addresses.js';
import { lowerFirst, pascalCase } from './names.js';

// Names come from paths, which are as stable as the REST API is, and not from the names of methods.

const VERBS = { POST: 'create', PUT: 'update', PATCH: 'update', DELETE: 'delete', GET: '' };

const singular = (words: string): string => words.replace(/ies$/, 'y').replace(/(?<=ss|[xz]|[cs]h)es$|(?<!s)s$/, '');

/** `/orders/{token}/items` gives `OrderItems`. */
function wordsOf(segments: readonly string[]): string {
  const words = segments.map((segment, index) => (segments[index + 1] === VARIABLE ? singular(segment) : segment));
  return pascalCase(...words);
}

export function queryName({ route, kind, model }: OperationModel, { subject, rest }: Address): string {
  if (subject && rest.length === 0 && kind === 'get') return lowerFirst(subject.shortName);
  const segments = segmentsOf(route.template);
  const [, collection, key] = /^(.+)-by-(.+)$/.exec(segments.join('/')) ?? [];
  const isLookUp = kind === 'get' && collection && pascalCase(singular(collection)) === model.shortName;
  return lowerFirst(isLookUp ? `${model.shortName}By${pascalCase(key)}` : wordsOf(segments));
}

/** The resource that a POST adds a row to, if that is what it does. */
export function createdBy(operation: OperationModel, { subject, rest, collectionOf }: Address): string | undefined {
  const { method, model, sendsResource } = operation;
  if (method !== 'POST') return undefined;
  const makesModel = rest.length === 1 && (!subject || (subject !== model && sendsResource));
  return (collectionOf ?? (makesModel ? model : undefined))?.shortName;
}

export function mutationName(operation: OperationModel, address: Address): string {
  const { method, model, route, section } = operation;
  const created = createdBy(operation, address);
  if (created) return `create${created}`;
  const { subject } = address;
  const own = model.iri[section];
  const isBelowCollection = !subject && own && segmentsOf(own.template)[0] === address.rest[0];
  if (!subject && !isBelowCollection) return VERBS[method] + wordsOf(address.rest);
  const rest = subject ? address.rest : address.rest.slice(1);
  const { shortName } = subject ?? model;
  if (rest.length === 0 || method === 'PUT' || method === 'DELETE') return VERBS[method] + shortName + wordsOf(rest);
  const key = rest.at(-1) === VARIABLE ? `By${pascalCase(route.variables.at(-1)!)}` : '';
  return lowerFirst(pascalCase(...rest)) + shortName + key;
}
