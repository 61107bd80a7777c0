import { NOT_BLANK } from '../../declare/constraints.js';
import type { JsonSchema } from '../../declare/types.js';
import { appliesIn, type Constraint, constraintsOf } from '../../input/constraints.js';
import { maxLengthOf } from '../../input/storage-limits.js';
import type { FieldModel, ResourceModel } from '../../model/resource-model.js';

/** The constraints that JSON Schema can express, by class-validator's names. */
const KEYWORDS: Record<string, (...args: unknown[]) => JsonSchema> = {
  min: (minimum) => ({ minimum }),
  max: (maximum) => ({ maximum }),
  isPositive: () => ({ exclusiveMinimum: 0 }),
  minLength: (minLength) => ({ minLength }),
  maxLength: (maxLength) => ({ maxLength }),
  isLength: (minLength, maxLength) => ({ minLength, ...(maxLength !== undefined && { maxLength }) }),
  arrayMinSize: (minItems) => ({ minItems }),
  arrayMaxSize: (maxItems) => ({ maxItems }),
  isIn: (choices) => ({ enum: choices }),
  isEmail: () => ({ format: 'email' }),
  // A pattern has no flags.
  matches: (pattern) => (pattern instanceof RegExp && /^u?$/.test(pattern.flags) ? { pattern: pattern.source } : {}),
};

function applying(model: ResourceModel, field: FieldModel, groups: readonly string[]): Constraint[] {
  return (constraintsOf(model).get(model.field(field.property)) ?? []).filter((constraint) =>
    appliesIn(constraint, groups),
  );
}

export function mustNotBeBlank(model: ResourceModel, field: FieldModel, groups: readonly string[]): boolean {
  return applying(model, field, groups).some(({ name }) => name === NOT_BLANK);
}

/** What a written value is held to, by its constraints and by its column. */
export function keywordsOf(model: ResourceModel, field: FieldModel, groups: readonly string[]): JsonSchema {
  const isText = field.type === 'string' && !field.relation;
  const maxLength = maxLengthOf(field);
  const keywords = {
    ...(isText && mustNotBeBlank(model, field, groups) && { minLength: 1 }),
    ...(maxLength !== undefined && { maxLength }),
  };
  for (const { name, arguments: args } of applying(model, field, groups)) {
    Object.assign(keywords, KEYWORDS[name]?.(...args));
  }
  return keywords;
}

/** Of all constraints, only a choice says something about a value that is read. */
export function choicesOf(model: ResourceModel, field: FieldModel): JsonSchema {
  const choices = field.type === 'string' && keywordsOf(model, field, []).enum;
  return choices ? { enum: choices } : {};
}
