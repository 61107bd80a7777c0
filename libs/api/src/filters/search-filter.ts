import { matchesIri } from '../sql/matching.js';
import { parseInteger, parserFor } from '../sql/values.js';
import type { Filter, ListQuery, Parameter } from './filter.js';

/** All but `exact` ignore case. */
export type SearchStrategy = 'exact' | 'partial' | 'start' | 'end';

const PATTERNS: Record<Exclude<SearchStrategy, 'exact'>, (text: string) => string> = {
  partial: (text) => `%${text}%`,
  start: (text) => `${text}%`,
  end: (text) => `%${text}`,
};

/** More IRIs than this in one parameter would only make the statement long. */
const MAX_IRIS = 100;

export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

export const listParameter = (name: string, property = name): Parameter => ({
  name: `${name}[]`,
  property,
  schema: { type: 'array', items: { type: 'string' } },
});

/** `?code=x` or `?code[]=x&code[]=y`, by property path. A relation takes IRIs or ids. */
export function searchFilter(id: string, strategies: Readonly<Record<string, SearchStrategy>>): Filter {
  const entries = Object.entries(strategies);
  return {
    id,
    parameters: entries.flatMap(([name, strategy]) => [
      { name, property: name },
      ...(strategy === 'exact' ? [listParameter(name)] : []),
    ]),
    apply(query) {
      const { row, sql } = query;
      for (const [path, strategy] of entries) {
        const values = query.values(path);
        if (values.length === 0) continue;
        if (query.model.fieldAt(path).relation) refersToAny(query, path, values);
        else if (strategy === 'exact') equalsAny(query, path, values);
        else {
          const patterns = sql.bind(values.map(escapeLike).map(PATTERNS[strategy]), 'text[]');
          query.where(sql.some(row, path, (column) => `${column} ilike any(${patterns})`));
        }
      }
    },
  };
}

/** `?<name>=<IRI>`: rows whose relation at `path` holds that resource. */
export function iriFilter(id: string, name: string, path: string): Filter {
  return {
    id,
    parameters: [{ name, property: path, schema: { type: 'string', format: 'iri-reference' } }],
    apply(query) {
      const values = query.values(name);
      if (values.length > 0) query.where(relatedTo(query, path, values));
    },
  };
}

/** A text that is neither an id nor an IRI of the target is ignored. One that names no row matches nothing. */
function refersToAny(query: ListQuery, path: string, texts: string[]): void {
  const iri = query.model.fieldAt(path).relation!.target.iri[query.sql.section];
  const references = texts.filter((text) => parseInteger(text) !== undefined || iri?.parse(text));
  if (references.length > 0) query.where(relatedTo(query, path, references));
}

function equalsAny({ row, sql, model, conditions }: ListQuery, path: string, texts: string[]): void {
  const { type, parse } = parserFor(model.fieldAt(path));
  const values = texts.map(parse).filter((value) => value !== undefined);
  if (values.length === 0) return;
  const test = values.length === 1 ? sql.bind(values[0], type) : `any(${sql.bind(values, `${type}[]`)})`;
  conditions.push(sql.some(row, path, (column) => `${column} = ${test}`));
}

/** The relation at `path` holds any of these IRIs or ids. What the caller may not see matches nothing. */
export function relatedTo({ row, sql, model }: ListQuery, path: string, references: readonly string[]): string {
  const { target } = model.fieldAt(path).relation!;
  const other = sql.alias(target);
  const matches = references.slice(0, MAX_IRIS).map((text) => {
    const id = parseInteger(text);
    return id === undefined
      ? matchesIri(other, text, sql)
      : `${other}.id = ${sql.bind(id, 'bigint')} and ${sql.visible(other)}`;
  });
  const ids = `array(select ${other}.id from ${target.table} ${other} where (${matches.join(') or (')}))`;
  return sql.some(row, path, (column) => `${column} = any(${ids})`);
}
