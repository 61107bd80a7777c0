import type { RequestContext } from '../context/context.js';
import type { Entity } from '../model/entity.js';
import type { Serializer } from '../plan/serializer.js';
import { LazyList } from './json-stream.js';

/** The entries of a list, as its operation wants them sent. */
export function membersOf(
  items: readonly Entity[],
  context: RequestContext,
  serialize: Serializer,
): unknown[] | LazyList<Entity> {
  const { iriOnly, jsonStream, model, section } = context.operation;
  const make = (entity: Entity): unknown => (iriOnly ? model.iri[section]!.of(entity) : serialize(entity, context, {}));
  return jsonStream ? new LazyList(items, make) : items.map(make);
}
