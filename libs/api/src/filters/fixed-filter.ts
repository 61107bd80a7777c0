import { plainPath } from './field-path.js';
import type { Filter, Parameter } from './filter.js';
import { type FieldFilter, keysOf, listParameter } from './parameter-filter.js';
import { textsOf, valueOf } from './query-values.js';

/** A filter on property paths that code has chosen. Unlike a declared one, it may read what its list does not show. */
export function fixedFilter(id: string, filters: readonly (readonly [path: string, filter: FieldFilter])[]): Filter {
  const uses = filters.flatMap(([property, filter]) =>
    keysOf(filter, filter.prefix ? `${filter.prefix}[${property}]` : property).map((each) => ({
      ...each,
      property,
      filter,
    })),
  );
  return {
    id,
    parameters: uses.flatMap(({ key, property, filter }): Parameter[] => [
      { name: key, property, schema: filter.documents?.() },
      ...(filter.takesList ? [listParameter(key, property)] : []),
    ]),
    check(model) {
      for (const [path, filter] of filters) {
        if (!filter.fits(model.fieldAt(path))) throw new Error(`the filter ${id} does not fit the type of "${path}".`);
      }
    },
    apply(query) {
      for (const { key, operator, property, filter } of uses) {
        const value = valueOf(query.context.query, key);
        if (value === undefined) continue;
        const path = plainPath(query.model, property);
        filter.apply(query, { key, operator, property, path, value, values: textsOf(value), context: {} });
      }
    },
  };
}

/** Makes the function by which code puts `filter` on some property paths. */
export const onPaths =
  (filter: () => FieldFilter) =>
  (id: string, paths: readonly string[]): Filter =>
    fixedFilter(
      id,
      paths.map((path) => [path, filter()]),
    );
