import { type JsonSchema, sections } from '../../declare/types.js';
import type { NamedParts } from '../config-types.js';

/** Marks a setting that takes a function or a class, which YAML cannot hold. */
export const CODE_ONLY = 'code only';

export type SettingSchema = readonly [schema: JsonSchema, description: string] | typeof CODE_ONLY;

/** Does not compile until every key of `Options` has its line. */
export type SettingTable<Options = Record<string, unknown>> = { readonly [Key in keyof Options]-?: SettingSchema };

/** The schema for a name of this kind. The one for editors lists the names that the shop has. */
export type NameOf = (kind: keyof NamedParts | 'group' | 'resource') => JsonSchema;

export const text: JsonSchema = { type: 'string' };
export const flag: JsonSchema = { type: 'boolean' };
export const anything: JsonSchema = {};
export const anyMap: JsonSchema = { type: 'object' };

export const integer = (minimum: number, maximum?: number): JsonSchema => ({ type: 'integer', minimum, maximum });
export const oneOf = (values: readonly string[]): JsonSchema => ({ enum: values });
export const either = (...schemas: JsonSchema[]): JsonSchema => ({ anyOf: schemas });
export const ref = (definition: string): JsonSchema => ({ $ref: `#/definitions/${definition}` });
export const orNull = (schema: JsonSchema): JsonSchema => either(schema, { type: 'null' });

/** A map whose keys the shop chooses. */
export const mapOf = (value: JsonSchema): JsonSchema => ({
  type: 'object',
  patternProperties: { ' \\(unset\\)$': orNull(value) },
  additionalProperties: value,
});

/** A map of known settings, each of which may be `~` or written with `(unset)`. */
export function settingsOf(table: SettingTable, required: readonly string[] = []): JsonSchema {
  const settings = Object.entries(table);
  const properties = settings.flatMap(([key, setting]): [string, JsonSchema][] => {
    if (setting === CODE_ONLY) return [];
    const [schema, description] = setting;
    return [
      [key, { description, ...(required.includes(key) ? schema : orNull(schema)) }],
      [`${key} (unset)`, { description: `Deletes the inherited "${key}" first.`, ...orNull(schema) }],
    ];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    // More spaces than one are taken out as a file is read, so only an editor sees them.
    patternProperties: { '  \\(unset\\)$': anything },
    additionalProperties: false,
    ...(required.length > 0 && { required }),
    'x-code-only': settings.filter(([, setting]) => setting === CODE_ONLY).map(([key]) => key),
  };
}

export const perSection = (schema: JsonSchema): JsonSchema =>
  settingsOf(Object.fromEntries(sections.map((section) => [section, [schema, `For the ${section} section.`]])));
