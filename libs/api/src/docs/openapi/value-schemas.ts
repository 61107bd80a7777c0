import type { ValueType } from '../../declare/field.js';
import type { JsonSchema } from '../../declare/types.js';
import type { FieldModel } from '../../model/resource-model.js';

export const STRING: JsonSchema = { type: 'string' };
export const INTEGER: JsonSchema = { type: 'integer' };
export const IRI: JsonSchema = { type: 'string', format: 'iri-reference' };

export const valueSchemas: Readonly<Record<ValueType, JsonSchema>> = {
  string: STRING,
  integer: INTEGER,
  number: { type: 'number' },
  boolean: { type: 'boolean' },
  // Not the format `date-time`, which demands RFC 3339.
  datetime: { type: 'string', examples: ['2026-03-01 14:05:00'] },
  json: { type: ['object', 'array'], additionalProperties: true, items: {} },
  any: {},
};

export const listOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });

export function keyedBy(key: string, entry: JsonSchema): JsonSchema {
  return {
    description: `Keyed by ${key}. With no entries it is an empty list.`,
    anyOf: [
      { type: 'object', additionalProperties: entry },
      { ...listOf(entry), maxItems: 0 },
    ],
  };
}

export function objectOf(properties: Record<string, JsonSchema>, required = Object.keys(properties)): JsonSchema {
  return { type: 'object', ...(required.length > 0 && { required }), properties };
}

export function orNull(schema: JsonSchema): JsonSchema {
  const { type, enum: choices } = schema;
  if (Object.keys(schema).length === 0) return schema;
  if (type === undefined) return { anyOf: [schema, { type: 'null' }] };
  return {
    ...schema,
    type: [...new Set([type, 'null'].flat())],
    ...(Array.isArray(choices) && { enum: [...new Set<unknown>(choices).add(null)] }),
  };
}

/** Adds what the field declares itself. */
export function describeField(field: FieldModel, generated: JsonSchema, nullable: boolean): JsonSchema {
  const schema = { ...generated, ...field.schema };
  return { ...(nullable ? orNull(schema) : schema), ...(field.description && { description: field.description }) };
}
