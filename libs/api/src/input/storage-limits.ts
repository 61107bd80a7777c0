import type { FieldModel } from '../model/resource-model.js';

const DEFAULT_LENGTH = 255;

const INTEGER_LIMITS: Record<string, number> = {
  smallint: 2 ** 15 - 1,
  int2: 2 ** 15 - 1,
  int: 2 ** 31 - 1,
  int4: 2 ** 31 - 1,
  integer: 2 ** 31 - 1,
};

/** How many characters a string field holds, if it has a limit. */
export function maxLengthOf({ column }: FieldModel): number | undefined {
  return column && (column.type === 'varchar' || column.type === String)
    ? Number(column.length || DEFAULT_LENGTH)
    : undefined;
}

/** Why a value does not fit its field, whatever constraints are declared. */
export function storageProblem(field: FieldModel, value: unknown): string | undefined {
  const { column, relation } = field;
  if (value == null) {
    const stored = column ?? relation?.foreignKey;
    if (!stored || stored.isNullable) return undefined;
    const isFilledIn = stored.isGenerated || stored.isCreateDate || stored.isUpdateDate || stored.default !== undefined;
    return value === undefined && isFilledIn ? undefined : 'A value is needed.';
  }
  if (typeof value === 'string') {
    const max = maxLengthOf(field);
    return max !== undefined && value.length > max && [...value].length > max
      ? `Use at most ${max} characters.`
      : undefined;
  }
  if (typeof value !== 'number') return undefined;
  const max = maxNumberOf(field);
  return Math.abs(value) > max ? `The number is too large; the limit is ${max}.` : undefined;
}

function maxNumberOf({ type, column }: FieldModel): number {
  if (type === 'integer') return INTEGER_LIMITS[String(column?.type)] ?? Number.MAX_SAFE_INTEGER;
  if (!column?.precision) return Number.MAX_SAFE_INTEGER;
  const scale = column.scale ?? 0;
  return (10 ** column.precision - 1) / 10 ** scale;
}
