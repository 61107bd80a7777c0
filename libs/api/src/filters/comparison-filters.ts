import { parseBoolean, parserFor } from '../sql/values.js';
import type { Filter, ListQuery } from './filter.js';

const DATE_OPERATORS = { before: '<=', strictly_before: '<', after: '>=', strictly_after: '>' };
const RANGE_OPERATORS = { gt: '>', gte: '>=', lt: '<', lte: '<=' };

function compare(query: ListQuery, path: string, operator: string, text: string | undefined): void {
  if (text === undefined) return;
  const { row, sql } = query;
  const { type, parse } = parserFor(query.model.fieldAt(path));
  const value = parse(text);
  if (value !== undefined)
    query.where(sql.some(row, path, (column) => `${column} ${operator} ${sql.bind(value, type)}`));
}

function operatorFilter(id: string, paths: readonly string[], operators: Record<string, string>): Filter {
  const cases = paths.flatMap((property) =>
    Object.entries(operators).map(([word, operator]) => ({ name: `${property}[${word}]`, property, operator })),
  );
  return {
    id,
    parameters: cases.map(({ name, property }) => ({ name, property })),
    apply(query) {
      for (const { name, property, operator } of cases) compare(query, property, operator, query.value(name));
    },
  };
}

/** `?createdAt[after]=2026-01-01`. A row without the date never matches. */
export const dateFilter = (id: string, paths: readonly string[]): Filter => operatorFilter(id, paths, DATE_OPERATORS);

/** `?total[gte]=1000` or `?total[between]=1000..2000`. */
export function rangeFilter(id: string, paths: readonly string[]): Filter {
  const bounds = operatorFilter(id, paths, RANGE_OPERATORS);
  return {
    id,
    parameters: [...paths.map((property) => ({ name: `${property}[between]`, property })), ...bounds.parameters],
    apply(query) {
      bounds.apply(query);
      for (const path of paths) {
        const ends = query.value(`${path}[between]`)?.split('..');
        if (ends?.length !== 2) continue;
        compare(query, path, '>=', ends[0]);
        compare(query, path, '<=', ends[1]);
      }
    },
  };
}

/** `?enabled=true`. */
export function booleanFilter(id: string, paths: readonly string[]): Filter {
  return {
    id,
    parameters: paths.map((name) => ({ name, property: name, schema: { type: 'boolean' } })),
    apply(query) {
      for (const path of paths) compare(query, path, '=', query.value(path));
    },
  };
}

/** What `?exists[path]=…` asks for, if it is there and usable. */
export function existsWanted(query: URLSearchParams, path: string): boolean | undefined {
  const text = query.get(`exists[${path}]`) ?? query.get(`${path}[exists]`);
  return text === null ? undefined : text === '' || parseBoolean(text);
}

/** `?exists[archivedAt]=true`: not null or, for a to-many relation, not empty. */
export function existsFilter(id: string, paths: readonly string[]): Filter {
  return {
    id,
    parameters: paths.map((property) => ({ name: `exists[${property}]`, property, schema: { type: 'boolean' } })),
    apply(query) {
      for (const path of paths) {
        const wanted = existsWanted(query.context.query, path);
        if (wanted === undefined) continue;
        const exists = query.sql.some(query.row, path, (column) => `${column} is not null`);
        query.where(wanted ? exists : `not (${exists})`);
      }
    },
  };
}
