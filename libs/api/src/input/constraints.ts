import { getMetadataStorage, type ValidationArguments, type ValidatorConstraintInterface } from 'class-validator';
import { NOT_BLANK } from '../declare/constraints.js';
import { type Violation, violation } from '../errors/api-error.js';
import { joinPath } from '../errors/join-path.js';
import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { storageProblem } from './storage-limits.js';

/** One class-validator decorator. */
export interface Constraint {
  readonly name: string;
  readonly arguments: readonly unknown[];
  /** Empty when it always applies. */
  readonly groups: readonly string[];
  /** The message, if the value breaks it. */
  readonly check: (value: unknown, entity: Entity) => string | undefined;
}

const compiled = new WeakMap<ResourceModel, Map<FieldModel, Constraint[]>>();

/** class-validator's `validate` searches its metadata at each call, so the constraints are looked up once here. */
export function constraintsOf(model: ResourceModel): ReadonlyMap<FieldModel, readonly Constraint[]> {
  let byField = compiled.get(model);
  if (byField) return byField;
  compiled.set(model, (byField = new Map(model.fields.map((field) => [field, []]))));
  const storage = getMetadataStorage();
  const classes = [...new Set([model.class, model.declaredBy])];
  for (const metadata of classes.flatMap((each) => storage.getTargetValidationMetadatas(each, '', true, false))) {
    const validator = storage.getTargetValidatorConstraints(metadata.constraintCls).at(0);
    if (!validator) continue;
    if (validator.async)
      throw new Error(`${model.shortName}.${metadata.propertyName}: use a hook for a rule that waits.`);
    const field = model.field(metadata.propertyName);
    const name = metadata.name ?? validator.name;
    const constraints = (metadata.constraints as unknown[] | undefined) ?? [];
    const check: Constraint['check'] = (value, object) => {
      if (value == null && name !== NOT_BLANK) return undefined;
      const args = { value, object, constraints, property: field.name, targetName: model.shortName };
      const values = metadata.each && Array.isArray(value) ? (value as unknown[]) : [value];
      const holds = values.every((each) => Boolean(validator.instance.validate(each, args)));
      return holds ? undefined : messageOf(metadata.message, validator.instance, args);
    };
    byField.get(field)!.push({ name, arguments: constraints, groups: metadata.groups ?? [], check });
  }
  return byField;
}

function messageOf(
  custom: string | ((args: ValidationArguments) => string) | undefined,
  validator: ValidatorConstraintInterface,
  args: ValidationArguments,
): string {
  const template = typeof custom === 'function' ? custom(args) : (custom ?? validator.defaultMessage?.(args));
  return (template || 'This value is not allowed.')
    .replace(/\$constraint(\d+)/g, (_, index: string) => [args.constraints[Number(index) - 1]].flat().join(', '))
    .replaceAll('$property', args.property);
}

export const appliesIn = ({ groups }: Constraint, active: readonly string[]): boolean =>
  groups.length === 0 || groups.some((group) => active.includes(group));

/** What an object's own fields break: their constraints and, failing those, the limits of their columns. */
export function checkFields(entity: Entity, model: ResourceModel, groups: readonly string[], path = ''): Violation[] {
  const violations: Violation[] = [];
  for (const [field, constraints] of constraintsOf(model)) {
    const value = entity[field.property];
    // A relation that was not loaded was not changed either, nor was a mapped field that the body left out.
    const isMapped = field.set && model.class !== model.declaredBy;
    if (value === undefined && (field.relation?.stored ?? (isMapped && entity.id !== undefined))) continue;
    let message: string | undefined;
    for (const constraint of constraints) {
      if (appliesIn(constraint, groups)) message ??= constraint.check(value, entity);
    }
    message ??= storageProblem(field, value);
    if (message) violations.push(violation(joinPath(path, field.property), message));
  }
  return violations;
}
