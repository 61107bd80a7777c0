import { constraintsOf } from '../input/constraints.js';
import type { OperationModel } from '../model/operation-model.js';
import type { Plan } from './plan.js';
import type { Plans } from './plans.js';

/** Compiles an operation's plan and follows the paths that it names, so that a mistake stops the start. */
export function checkOperation(operation: OperationModel, plans: Plans): Plan {
  const { name, kind, model, command, handler, provider, processor, uriVariables, order = {} } = operation;
  try {
    constraintsOf(command ?? model);
    const plan = plans.of(operation);
    for (const filter of operation.filters) filter.check?.(model);
    const loadsForRule = operation.objectGuard && handler && operation.method !== 'GET';
    if (operation.objectGuard && (kind === 'list' || (loadsForRule && operation.route.variables.length === 0))) {
      throw new Error('its "security" reads "object", but it has no single row. Narrow a list with an extension.');
    }
    if (operation.iriOnly && !model.iri[operation.section])
      throw new Error('"iriOnly" needs a resource with an "iri".');
    if (!handler && !model.entity) {
      const lacks =
        (kind !== 'post' && !provider && 'provider') || (operation.method !== 'GET' && !processor && 'processor');
      if (lacks) throw new Error(`${model.shortName} has no table, so it needs a ${lacks}.`);
    } else if (loadsForRule || (!handler && !provider)) {
      for (const path of [...Object.values(uriVariables), ...Object.keys(order)]) model.fieldAt(path);
      plan.statements.item();
    }
    if (kind === 'post' && !handler && model.entity) {
      const own = Object.values(uriVariables).find((path) => !path.includes('.'));
      if (own) throw new Error(`the path of a POST can only name a parent, but "${own}" is a field of the new row.`);
    }
    return plan;
  } catch (error) {
    throw new Error(`${name}: ${(error as Error).message}`, { cause: error });
  }
}
