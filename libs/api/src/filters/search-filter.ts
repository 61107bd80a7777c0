import { IRI } from '../declare/json-schemas.js';
import type { FieldModel } from '../model/resource-model.js';
import { matchesIri } from '../sql/matching.js';
import { either } from '../sql/sql.js';
import { parseInteger } from '../sql/values.js';
import { equalsAny, isScalar } from './comparison-filters.js';
import { type FieldPath, plainPath } from './field-path.js';
import type { Filter, ListQuery } from './filter.js';
import { fixedFilter } from './fixed-filter.js';
import { choice, type FieldFilter } from './parameter-filter.js';

const PATTERNS = {
  exact: (text: string) => [text],
  partial: (text: string) => [`%${text}%`],
  start: (text: string) => [`${text}%`],
  end: (text: string) => [`%${text}`],
  word_start: (text: string) => [`${text}%`, `% ${text}%`],
};
type Matching = keyof typeof PATTERNS;

/** All but `exact` ignore case. Those with an `i` do so even with `caseSensitive`. */
export type SearchStrategy = Matching | `i${Matching}`;
export const searchStrategies = Object.keys(PATTERNS).flatMap((name) => [name, `i${name}`]) as SearchStrategy[];

/** More IRIs than this in one parameter would only make the statement long. */
const MAX_IRIS = 100;

export const escapeLike = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

const isText = (field: FieldModel): boolean => isScalar(field) && field.type === 'string';

/** `?code=x` or `?code[]=x&code[]=y`. A relation takes IRIs or ids. */
export function bySearch(options: { strategy?: unknown; caseSensitive?: unknown } = {}): FieldFilter {
  const strategy = choice('strategy', options.strategy, searchStrategies) ?? 'exact';
  if (strategy === 'exact') {
    return {
      takesList: true,
      fits: (field) => isScalar(field) || Boolean(field.relation),
      apply: (query, { path, values }) => (path.field.relation ? refersToAny : equalsAny)(query, path, values),
    };
  }
  const patternsOf = PATTERNS[strategy.replace(/^i/, '') as Matching];
  const like = options.caseSensitive === true && !strategy.startsWith('i') ? 'like' : 'ilike';
  return {
    fits: isText,
    apply(query, { path, values }) {
      if (values.length === 0) return;
      const patterns = query.sql.bind(values.map(escapeLike).flatMap(patternsOf), 'text[]');
      query.where(path.some(query.row, query.sql, (column) => `${column}::text ${like} any(${patterns})`));
    },
  };
}

/** `?name=mu` or a list: any of these as a substring. */
export const bySubstring = (options: { caseSensitive?: unknown } = {}): FieldFilter => ({
  ...bySearch({ ...options, strategy: 'partial' }),
  takesList: true,
});

/** `?product=<IRI>` or a list: rows whose relation holds any of these resources. */
export const byIri = (): FieldFilter => ({
  takesList: true,
  documents: () => IRI,
  fits: ({ relation }) => Boolean(relation),
  apply(query, { path, values }) {
    const iri = path.field.relation!.target.iri[query.sql.section];
    const references = values.filter((text) => iri?.parse(text));
    if (references.length > 0) query.where(holdsAny(query, path, references));
  },
});

/** The search filter on these property paths. */
export function searchFilter(id: string, strategies: Readonly<Record<string, SearchStrategy>>): Filter {
  return fixedFilter(
    id,
    Object.entries(strategies).map(([path, strategy]) => [path, bySearch({ strategy })]),
  );
}

/** `?<name>=<IRI>`: rows whose relation at `path` holds that resource. */
export function iriFilter(id: string, name: string, path: string): Filter {
  return {
    id,
    parameters: [{ name, property: path, schema: IRI }],
    check(model) {
      if (!model.fieldAt(path).relation) throw new Error(`the filter ${id} needs a relation, which "${path}" is not.`);
    },
    apply(query) {
      const values = query.values(name);
      if (values.length > 0) query.where(relatedTo(query, path, values));
    },
  };
}

/** A text that is neither an id nor an IRI of the target is ignored. One that names no row matches nothing. */
function refersToAny(query: ListQuery, path: FieldPath, texts: readonly string[]): void {
  const iri = path.field.relation!.target.iri[query.sql.section];
  const references = texts.filter((text) => parseInteger(text) !== undefined || iri?.parse(text));
  if (references.length > 0) query.where(holdsAny(query, path, references));
}

/** The relation at `path` holds any of these IRIs or ids. What the caller may not see matches nothing. */
export function relatedTo(query: ListQuery, path: string, references: readonly string[]): string {
  return holdsAny(query, plainPath(query.model, path), references);
}

function holdsAny({ row, sql }: ListQuery, path: FieldPath, references: readonly string[]): string {
  const { target } = path.field.relation!;
  const other = sql.alias(target);
  const matches = references.slice(0, MAX_IRIS).map((text) => {
    const id = parseInteger(text);
    return id === undefined
      ? matchesIri(other, text, sql)
      : `${other}.id = ${sql.bind(id, 'bigint')} and ${sql.visible(other)}`;
  });
  const ids = `array(select ${other}.id from ${target.table} ${other} where ${either(matches)})`;
  return path.some(row, sql, (column) => `${column} = any(${ids})`);
}
