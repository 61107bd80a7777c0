import type { JsonSchema } from './types.js';

export const STRING: JsonSchema = { type: 'string' };
export const INTEGER: JsonSchema = { type: 'integer' };
export const IRI: JsonSchema = { type: 'string', format: 'iri-reference' };

export const listOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });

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
