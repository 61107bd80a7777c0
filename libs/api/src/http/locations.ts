import type { RequestContext } from '../context/context.js';
import type { Entity } from '../model/entity.js';

/** The headers that say where the item of a response is. */
export function locationsOf(entity: Entity, { operation, section, request }: RequestContext): Record<string, string> {
  const { method, status, model } = operation;
  const iri = method === 'GET' && status !== 301 ? undefined : model.iri[section]?.of(entity);
  if (iri === undefined) return {};
  if (status === 301) return { location: request.url.replace(/^[^?]*/, () => iri) };
  return status === 201 ? { location: iri, 'content-location': iri } : { 'content-location': iri };
}
