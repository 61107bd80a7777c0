import { namesIn, parameterOf } from '../../filters/query-values.js';
import type { OperationModel } from '../../model/operation-model.js';
import { withoutIndex, withQuery } from '../../read/page-links.js';
import { fieldName, fieldPath } from './json-api-names.js';

type Pair = [name: string, value: string];

const FAMILY = /^(filter|page|fields)\[([^\]]+)\](.*)$/s;

export const queryOf = (url: string): URLSearchParams => new URLSearchParams(/\?.*/s.exec(url)?.[0]);

/** `sort`, `filter[…]` and `page[…]` as the usual parameters, which work too. */
export function translateQuery(query: URLSearchParams, operation: OperationModel): URLSearchParams {
  return new URLSearchParams([...query].flatMap((pair) => translate(pair, operation)));
}

function translate([name, value]: Pair, operation: OperationModel): Pair[] {
  if (name === 'include') return [[name, namesIn(value).map(fieldPath).join()]];
  if (name === 'sort' && !hasOwnSort(operation)) {
    return namesIn(value).map((term) => [
      `order[${fieldPath(term.replace(/^-/, ''))}]`,
      term.startsWith('-') ? 'desc' : 'asc',
    ]);
  }
  const [, family, key, rest] = FAMILY.exec(name) ?? [];
  if (!family) return [[name, value]];
  if (family === 'fields') return [];
  if (family === 'filter') return [[fieldPath(key) + rest, value]];
  const { pageParameter, itemsPerPageParameter } = operation.paging;
  return [[key === 'number' ? pageParameter : key === 'size' ? itemsPerPageParameter : key, value]];
}

const hasOwnSort = ({ query }: OperationModel): boolean =>
  query.parameters.some((each) => each.in !== 'header' && parameterOf(each.name) === 'sort');

/** The names in each `fields[Type]`, by type. */
export function fieldsetsOf(query: URLSearchParams): Map<string, Set<string>> {
  const fieldsets = new Map<string, Set<string>>();
  for (const [name, value] of query) {
    const [, family, type] = FAMILY.exec(name) ?? [];
    if (family === 'fields') fieldsets.set(type, new Set(namesIn(value).map(fieldName)));
  }
  return fieldsets;
}

/** A paging link in the client's own words: its query, but for what the link changes. */
export function translateLink(link: string, written: URLSearchParams, operation: OperationModel): string {
  const { pageParameter } = operation.paging;
  const idOf = ([name, value]: Pair): string => JSON.stringify([withoutIndex(name), value]);
  const wanted = [...queryOf(link)];
  const wantedIds = new Set(wanted.map(idOf));
  const kept = [...written].filter((pair) => translate(pair, operation).every((each) => wantedIds.has(idOf(each))));
  const keptIds = new Set(kept.flatMap((pair) => translate(pair, operation)).map(idOf));
  const added = wanted
    .filter((pair) => !keptIds.has(idOf(pair)))
    .map(([name, value]): Pair => [name === pageParameter ? `page[${name}]` : name, value]);
  return withQuery(link.split('?', 1)[0], [...kept, ...added]);
}
