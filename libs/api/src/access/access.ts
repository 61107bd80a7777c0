import type { RequestContext } from '../context/context.js';
import { type ApiError, forbidden, unauthorized } from '../errors/api-error.js';
import type { Entity } from '../model/entity.js';
import type { OperationModel } from '../model/operation-model.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { compileRule, type Guard } from './rule.js';

export const denied = ({ caller }: RequestContext): ApiError => (caller ? forbidden() : unauthorized());

/** All that can be decided before a row is loaded. */
export function allows(operation: OperationModel, context: RequestContext): boolean {
  const isAdmitted = operation.access === 'public' || (context.caller?.may(operation) ?? false);
  return isAdmitted && (operation.callerGuard?.test(context) ?? true);
}

export function checkObject(context: RequestContext, object: unknown): void {
  if (context.operation.objectGuard?.test(context, object as Entity) === false) throw denied(context);
}

const fieldGuards = new WeakMap<ResourceModel, Map<string, Guard>>();

/** Compiled apart from its field, since a rule may name that very field. */
export function fieldGuard(model: ResourceModel, { property, security }: FieldModel): Guard | undefined {
  if (!security) return undefined;
  const known = fieldGuards.get(model) ?? new Map<string, Guard>();
  if (!known.has(property)) fieldGuards.set(model, known.set(property, compileRule(security, model)));
  return known.get(property);
}

/**
 * The fields of a body that the caller may write to this row. The others are taken out of the body, so that no
 * processor, hook or queue finds them there.
 */
export function admittedFields(
  body: Entity,
  fields: readonly FieldModel[],
  model: ResourceModel,
  row: Entity,
  context: RequestContext,
): FieldModel[] {
  const given = fields.filter(({ property }) => property in body);
  for (const field of given) if (fieldGuard(model, field)?.test(context, row) === false) delete body[field.property];
  return given.filter(({ property }) => property in body);
}
