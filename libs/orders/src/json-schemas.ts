import type { JsonSchema } from '#lib/api';

// For answers and fields that are plain JSON, whose schema cannot be derived from a resource.

type Properties = Record<string, JsonSchema>;

export const integer: JsonSchema = { type: 'integer' };
export const string: JsonSchema = { type: 'string' };

export const listOf = (items: JsonSchema): JsonSchema => ({ type: 'array', items });

export const objectOf = (required: Properties, optional: Properties = {}): JsonSchema => ({
  type: 'object',
  required: Object.keys(required),
  properties: { ...optional, ...required },
});
