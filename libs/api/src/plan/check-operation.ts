import { constraintsOf } from '../input/constraints.js';
import type { OperationModel } from '../model/operation-model.js';
import type { Plan } from './plan.js';
import type { Plans } from './plans.js';

/** Compiles an operation's plan and follows the paths that it names, so that a mistake stops the start. */
export function checkOperation(operation: OperationModel, plans: Plans): Plan {
  const { model, command, handler, uriVariables, order = {} } = operation;
  try {
    constraintsOf(command ?? model);
    const plan = plans.of(operation);
    if (!handler) {
      for (const path of [...Object.values(uriVariables), ...Object.keys(order)]) model.fieldAt(path);
      plan.statements.item();
    }
    return plan;
  } catch (error) {
    throw new Error(`${operation.name} (${operation.controller.constructor.name}): ${(error as Error).message}`, {
      cause: error,
    });
  }
}
