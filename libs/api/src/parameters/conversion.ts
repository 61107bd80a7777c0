import type { JsonSchema } from '../declare/types.js';
import { parseBoolean, parseNumber } from '../sql/values.js';

const IMPLIED_TYPES: [type: string, keywords: string[]][] = [
  ['array', ['items', 'minItems', 'maxItems', 'uniqueItems']],
  ['number', ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum', 'multipleOf']],
  ['string', ['minLength', 'maxLength', 'pattern']],
];

/** A keyword such as `minimum` lets any text pass, so a schema without a type gets the one that it implies. */
export function typed(schema: JsonSchema): JsonSchema {
  const sample: unknown = Array.isArray(schema.enum) ? schema.enum[0] : (schema.const ?? schema.default);
  const type =
    schema.type ??
    IMPLIED_TYPES.find(([, keywords]) => keywords.some((keyword) => keyword in schema))?.[0] ??
    (sample == null ? undefined : Array.isArray(sample) ? 'array' : typeof sample);
  const items = typeof schema.items === 'object' && schema.items ? typed(schema.items as JsonSchema) : undefined;
  return { ...(type !== undefined && { type }), ...schema, ...(items && { items }) };
}

export const hasType = (schema: JsonSchema | undefined, type: string): boolean => [schema?.type].flat().includes(type);

/** Gives a text the type that the schema asks for. One that does not have it stays, for the schema to refuse. */
export function convert(value: string | string[], schema: JsonSchema | undefined): unknown {
  if (hasType(schema, 'array')) return [value].flat().map((text) => convert(text, schema!.items as JsonSchema));
  if (Array.isArray(value)) return value.map((text) => convert(text, schema));
  const number = hasType(schema, 'integer') || hasType(schema, 'number') ? parseNumber(value) : undefined;
  return number ?? (hasType(schema, 'boolean') ? parseBoolean(value) : undefined) ?? value;
}
