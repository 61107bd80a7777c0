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

/** A parameter of a filter in code, with the property path that it reads. */
interface Reading {
  /** Without `[]`, so that it stands for every spelling. */
  readonly name: string;
  readonly path: readonly string[];
  /** Empty unless configuration hides a field on the path from some callers, or from all. */
  readonly tests: readonly Test[];
}

const readings = new WeakMap<OperationModel, Reading[]>();

function readingsOf(operation: OperationModel): Reading[] {
  let known = readings.get(operation);
  if (known) return known;
  known = operation.filters
    .flatMap(({ parameters }) => parameters)
    .flatMap(({ name, property }) => {
      if (!property) return [];
      const path = property.split('.');
      return { name: name.replace(/\[\]$/, ''), path, tests: testsAlong(operation, operation.model, path) };
    });
  readings.set(operation, known);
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
  const { operation, query } = context;
  if (query.size === 0) return;
  const isSent = (name: string): boolean => valueOf(query, name) !== undefined;
  for (const { name, tests } of readingsOf(operation)) {
    if (tests.length > 0 && isSent(name) && !tests.every((test) => test(context))) throw refusal(context, name);
  }
  if (!context.caller) return;
  for (const { name, path } of readingsOf(operation)) {
    if (isSent(name) && !mayFollow(path, context, models)) {
      throw forbidden(`"${name}" reads a resource that you may not read.`);
    }
  }
}

/** Whether a path from the operation's resource reads no more of other resources than the caller can fetch. */
function mayFollow(path: readonly string[], context: RequestContext, models: ApiModels): boolean {
  const { operation, section } = context;

  function follow(
    model: ResourceModel,
    groups: readonly string[],
    [head, ...rest]: readonly string[],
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
    if (!own || allows(own, context)) return rest.length === 0 || follow(target, own?.groups ?? groups, rest);
    // Of a resource that is closed to the caller, this leaves what the response shows anyway.
    if (!isShown) return false;
    if (rest.length === 0 || target.iri[section]!.variables.includes(rest.join('.'))) return true;
    return field.embed !== false && follow(target, groups, rest, true);
  }

  return follow(operation.model, operation.groups, path);
}
