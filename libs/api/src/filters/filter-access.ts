import { allows, fieldGuard } from '../access/access.js';
import { allOf, anyOf } from '../access/rule.js';
import type { RequestContext } from '../context/context.js';
import { type ApiError, forbidden, unauthorized } from '../errors/api-error.js';
import { EVERYWHERE } from '../declare/groups.js';
import type { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import type { ResourceModel } from '../model/resource-model.js';
import { valueOf } from './query-values.js';

type Test = (context: RequestContext) => boolean;

export const refusal = ({ caller }: RequestContext, parameter: string): ApiError =>
  caller ? forbidden(`"${parameter}" reads a field that you may not read.`) : unauthorized();

const guarded = new WeakMap<OperationModel, { name: string; mayRead: Test }[]>();

/** The parameters of filters in code that read a field which configuration hides from some callers, or from all. */
function guardedParameters(operation: OperationModel): { name: string; mayRead: Test }[] {
  let known = guarded.get(operation);
  known ??= operation.filters
    .flatMap(({ parameters }) => parameters)
    .flatMap(({ name, property }) => {
      const tests = property ? testsAlong(operation, operation.model, property.split('.')) : [];
      const mayRead: Test = (context) => tests.every((test) => test(context));
      return tests.length > 0 ? { name: name.replace(/\[\]$/, ''), mayRead } : [];
    });
  guarded.set(operation, known);
  return known;
}

function testsAlong(operation: OperationModel, model: ResourceModel, [head, ...rest]: string[]): Test[] {
  if (!model.has(head)) return [];
  const field = model.field(head);
  if (field.ignore === true || field.readable === false) return [() => false];
  const isAlways = field.groups.some((group) => group === EVERYWHERE || operation.groups.includes(group));
  const conditions = isAlways ? [] : field.groups.flatMap((group) => operation.groupGuards.get(group) ?? []);
  const guard = allOf([anyOf(conditions), fieldGuard(model, field)]);
  const below = field.relation && rest.length > 0 ? testsAlong(operation, field.relation.target, rest) : [];
  return guard ? [(context) => guard.test(context), ...below] : below;
}

/** False if a rule, a conditional group or a setting keeps the field from this caller, in any row. */
export function mayReadField(context: RequestContext, model: ResourceModel, property: string): boolean {
  return testsAlong(context.operation, model, [property]).every((test) => test(context));
}

/** Filtering or sorting by a value gives it away, so a caller may only do that with what they could read. */
export function checkFilterAccess(context: RequestContext, models: ApiModels): void {
  const { operation, query, section } = context;
  if (query.size === 0) return;
  for (const { name, mayRead } of guardedParameters(operation)) {
    if (valueOf(query, name) !== undefined && !mayRead(context)) throw refusal(context, name);
  }
  if (!context.caller) return;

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
    if (!property || valueOf(query, name) === undefined) continue;
    if (!mayRead(operation.model, operation.groups, property.split('.'))) {
      throw forbidden(`"${name}" reads a resource that you may not read.`);
    }
  }
}
