import type { JsonSchema } from '../declare/types.js';
import { isRecord } from '../input/json-body.js';
import { writableFields } from '../input/renames.js';
import type { Entity } from '../model/entity.js';
import type { OperationModel } from '../model/operation-model.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { parseBoolean, parseNumber } from '../sql/values.js';

/** The field that a key of a body stands for, under its name in the API or its stored one. */
export function writtenField(key: string, operation: OperationModel): FieldModel | undefined {
  return fieldAmong(writableFields(operation.command ?? operation.model, operation), key);
}

const fieldAmong = (fields: readonly FieldModel[], key: string): FieldModel | undefined =>
  fields.find(({ name }) => name === key) ?? fields.find(({ property }) => property === key);

/** People write the heading `startDate` as `Start date` or `START_DATE`, which must not be dropped as unknown. */
const squashed = (key: string): string => key.replace(/[\s_-]/g, '').toLowerCase();

const mapValues = (record: Entity, convert: (value: unknown, key: string) => unknown): Entity =>
  Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value, key)]));

/** What a row of a CSV file holds in the columns of another row's longer list. */
const isBlank = (value: unknown): boolean =>
  typeof value === 'object' && value !== null ? Object.values(value).every(isBlank) : value === '';

/** XML writes a list of one as it writes a single value. */
const listOf = (value: unknown): unknown[] => [value].flat().filter((entry) => !isBlank(entry));

/** Converts a body of texts to the types of its fields. Text that does not fit is left to be refused as in JSON. */
export function withFieldTypes(body: Entity, model: ResourceModel, operation: OperationModel): Entity {
  const fields = writableFields(model, operation);
  const loosely = new Map(fields.map((field) => [squashed(field.name), field]));
  const entries = Object.entries(body).map(([key, value]): [string, unknown] => {
    const exact = fieldAmong(fields, key);
    const field = exact ?? loosely.get(squashed(key));
    if (!field || (!exact && Object.hasOwn(body, field.name))) return [key, value];
    return [exact ? key : field.name, field.relation ? related(value, field, operation) : typed(value, field)];
  });
  return Object.fromEntries(entries);
}

function related(value: unknown, { relation, keyBy }: FieldModel, operation: OperationModel): unknown {
  const row = (each: unknown): unknown =>
    isRecord(each) ? withFieldTypes(each, relation!.target, operation) : trimmed(each);
  if (!relation!.many) return isBlank(value) ? null : row(value);
  if (!(keyBy && isRecord(value))) return listOf(value).map(row);
  return mapValues(Object.fromEntries(Object.entries(value).filter(([, each]) => !isBlank(each))), row);
}

const trimmed = (value: unknown): unknown => (typeof value === 'string' ? value.trim() : value);

function typed(value: unknown, { type, nullable, schema }: FieldModel): unknown {
  if (type === 'string') return value === '' && nullable ? null : value;
  if (isBlank(trimmed(value))) return type === 'json' && !nullable ? [] : null;
  if (type === 'json') return described(typeof value === 'string' ? [value] : value, schema);
  return type === 'any' ? described(value, schema) : scalar(value, type);
}

function scalar(value: unknown, type: unknown): unknown {
  if (typeof value !== 'string' || type === 'string') return value;
  const text = value.trim();
  if (type === 'boolean') return parseBoolean(text) ?? text;
  // Many write a thousand as "1.000".
  if (type === 'integer' && /\.\d{3}$/.test(text)) return text;
  return type === 'integer' || type === 'number' ? (parseNumber(text) ?? text) : text;
}

/** Inside a JSON field its schema gives the types. Where that is silent, text is taken for what it spells in JSON. */
function described(value: unknown, schema: JsonSchema = {}): unknown {
  const type: unknown = [schema.type].flat().find((each) => each !== 'null');
  if (type === 'array' || Array.isArray(value))
    return listOf(value).map((entry) => described(entry, schema.items as JsonSchema | undefined));
  if (isRecord(value)) {
    const { properties, additionalProperties: others } = schema;
    return mapValues(value, (inner, key) => {
      const own = isRecord(properties) && Object.hasOwn(properties, key) ? properties[key] : others;
      return described(inner, isRecord(own) ? own : undefined);
    });
  }
  if (value === '' && type !== 'string') return null;
  if (type !== undefined) return scalar(value, type);
  if (value === 'true' || value === 'false') return value === 'true';
  // "007" and "1.50" would not come back the same, so they stay text.
  return Number.isFinite(Number(value)) && String(Number(value)) === value ? Number(value) : value;
}
