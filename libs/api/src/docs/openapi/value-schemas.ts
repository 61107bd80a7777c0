import type { ValueType } from '../../declare/field.js';
import { INTEGER, IRI, listOf, orNull, STRING } from '../../declare/json-schemas.js';
import type { JsonSchema, Section } from '../../declare/types.js';
import type { FieldModel, ResourceModel } from '../../model/resource-model.js';
import { deprecation, described } from './wording.js';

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

/** An IRI of this resource, with an example of its form. */
export function iriOf(model: ResourceModel, section: Section): JsonSchema {
  const sample = (_: string, path: string): string =>
    /(^|\.)id$/.test(path) ? '1' : path.split('.').at(-1)!.toUpperCase();
  const example = model.iri[section]?.template.replace(/\{([^}]+)\}/g, sample);
  return example ? { ...IRI, examples: [example] } : IRI;
}

export function keyedBy(key: string, entry: JsonSchema): JsonSchema {
  return {
    description: `Keyed by ${key}. With no entries it is an empty list.`,
    anyOf: [
      { type: 'object', additionalProperties: entry },
      { ...listOf(entry), maxItems: 0 },
    ],
  };
}

/** Adds what the field declares itself. */
export function describeField(
  field: FieldModel,
  generated: JsonSchema,
  nullable: boolean,
  condition?: string,
): JsonSchema {
  const { description, deprecated, iri } = field;
  // Free-form JSON that declares its own type keeps none of the keywords for the other types.
  const schema = { ...(field.type === 'json' && field.schema?.type ? {} : generated), ...field.schema };
  return {
    ...(nullable ? orNull(schema) : schema),
    ...described(description ?? (schema.description as string | undefined), condition, deprecation(deprecated)),
    ...(deprecated && { deprecated: true }),
    ...(iri && { externalDocs: { url: iri } }),
  };
}
