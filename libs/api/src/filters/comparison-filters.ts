import type { JsonSchema } from '../declare/types.js';
import type { FieldModel } from '../model/resource-model.js';
import { comparable, parseBoolean, parseDateTime, parserFor } from '../sql/values.js';
import type { FieldPath } from './field-path.js';
import type { ListQuery } from './filter.js';
import { onPaths } from './fixed-filter.js';
import { choice, type FieldFilter } from './parameter-filter.js';

const DATE_OPERATORS: Record<string, string> = { before: '<=', strictly_before: '<', after: '>=', strictly_after: '>' };
const RANGE_OPERATORS: Record<string, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

export const dateNulls = [
  'exclude_null',
  'include_null_before',
  'include_null_after',
  'include_null_before_and_after',
] as const;
export type DateNulls = (typeof dateNulls)[number];

export const isScalar = ({ type, relation }: FieldModel): boolean => !relation && type !== 'json' && type !== 'any';
const isNumeric = ({ type }: FieldModel): boolean => type === 'integer' || type === 'number';
const BOOLEAN: JsonSchema = { type: 'boolean' };

export function equalsAny(query: ListQuery, path: FieldPath, texts: readonly string[]): void {
  const { row, sql } = query;
  const { type, parse } = parserFor(path.field);
  const values = texts.map(parse).filter((value) => value !== undefined);
  if (values.length === 0) return;
  const test = values.length === 1 ? sql.bind(values[0], type) : `any(${sql.bind(values, `${type}[]`)})`;
  query.where(path.some(row, sql, (column) => `${comparable(column, type)} = ${test}`));
}

/** `?enabled=true`. */
export const byBoolean = (): FieldFilter => ({
  documents: () => BOOLEAN,
  fits: ({ type }) => type === 'boolean',
  apply: (query, { path, values }) => equalsAny(query, path, values.slice(-1)),
});

/** `?rating=5` or `?rating[]=4&rating[]=5`. */
export const byNumber = (): FieldFilter => ({
  takesList: true,
  documents: (field) => ({ type: field?.type ?? 'number' }),
  fits: isNumeric,
  apply: (query, { path, values }) => equalsAny(query, path, values),
});

/** `?total[gte]=1000` or `?total[between]=1000..2000`. */
export const byRange = (): FieldFilter => ({
  operators: ['between', ...Object.keys(RANGE_OPERATORS)],
  fits: (field) => isScalar(field) && field.type !== 'boolean',
  covers: isNumeric,
  apply(query, { path, values, operator }) {
    const { row, sql } = query;
    const { type, parse } = parserFor(path.field);
    const signs = operator === 'between' ? ['>=', '<='] : [RANGE_OPERATORS[operator!]];
    const texts = operator === 'between' ? (values.at(-1)?.split('..') ?? []) : values.slice(-1);
    if (texts.length !== signs.length) return;
    const bounds = signs.flatMap((sign, index) => {
      const value = texts[index] === '' ? undefined : parse(texts[index]);
      return value === undefined ? [] : `${sign} ${sql.bind(value, type)}`;
    });
    if (bounds.length === 0) return;
    // Both ends hold for one and the same related row.
    query.where(
      path.some(row, sql, (column) => bounds.map((bound) => `${comparable(column, type)} ${bound}`).join(' and ')),
    );
  },
});

/** `?createdAt[after]=2026-01-01`. */
export function byDate(options: { nulls?: unknown } = {}): FieldFilter {
  const nulls = choice('nulls', options.nulls, dateNulls) ?? 'exclude_null';
  return {
    operators: Object.keys(DATE_OPERATORS),
    fits: ({ type, column }) => type === 'datetime' || column?.type === 'date' || column?.type === 'timestamp',
    apply(query, { path, values, operator }) {
      const { row, sql } = query;
      const date = parseDateTime(values.at(-1) ?? '');
      if (!date) return;
      const bound = `${DATE_OPERATORS[operator!]} ${sql.bind(date.toISOString(), 'timestamptz')}`;
      if (!nulls.includes(operator!.replace('strictly_', ''))) {
        return query.where(path.some(row, sql, (column) => `${column} ${bound}`));
      }
      const matches = path.some(row, sql, (column) => `${column} ${bound} or ${column} is null`);
      query.where(`${matches} or not (${path.some(row, sql, () => 'true')})`);
    },
  };
}

/** `?exists[archivedAt]=true`: not null or, for a to-many relation, not empty. */
export const byExistence = (): FieldFilter => ({
  prefix: 'exists',
  documents: () => BOOLEAN,
  fits: () => true,
  covers: ({ nullable, relation }) => nullable || Boolean(relation?.many),
  apply(query, { path, values }) {
    const wanted = values.length === 0 || parseBoolean(values[0]);
    if (wanted === undefined) return;
    const exists = path.some(query.row, query.sql, (column) => `${column} is not null`);
    query.where(wanted ? exists : `not (${exists})`);
  },
});

export const booleanFilter = onPaths(byBoolean);
export const dateFilter = onPaths(byDate);
export const existsFilter = onPaths(byExistence);
export const rangeFilter = onPaths(byRange);
