import type { RequestContext } from '../context/context.js';
import { forbidden } from '../errors/api-error.js';
import type { ApiModels } from '../model/api-models.js';
import type { ResourceModel } from '../model/resource-model.js';
import { valuesOf } from './query-values.js';
import { allows } from '../access/access.js';

/** Filtering or sorting by a value gives it away, so a caller may only do that with what they could read. */
export function checkFilterAccess(context: RequestContext, models: ApiModels): void {
  const { operation, query, section } = context;
  if (!context.caller || query.size === 0) return;

  function mayRead(
    model: ResourceModel,
    groups: readonly string[],
    [head, ...rest]: string[],
    isClosed = false,
  ): boolean {
    // A filter of a shop's own may name something that is no field.
    if (!model.has(head)) return !isClosed;
    const field = model.field(head);
    const isShown = field.groups.some((group) => groups.includes(group));
    if (isClosed && !isShown) return false;
    const target = field.relation?.target;
    if (!target) return true;
    const own = models.itemOperation(target, section);
    if (!own || allows(own, context)) return rest.length === 0 || mayRead(target, own?.groups ?? groups, rest);
    // Of a resource that is closed to the caller, this leaves what the response shows anyway.
    if (!isShown) return false;
    if (rest.length === 0 || target.iri[section]!.variables.includes(rest.join('.'))) return true;
    return field.embed !== false && mayRead(target, groups, rest, true);
  }

  for (const { name, property } of operation.filters.flatMap(({ parameters }) => parameters)) {
    if (!property || (valuesOf(query, name).length === 0 && !query.has(`${property}[exists]`))) continue;
    if (!mayRead(operation.model, operation.groups, property.split('.'))) {
      throw forbidden(`"${name}" reads a resource that you may not read.`);
    }
  }
}
