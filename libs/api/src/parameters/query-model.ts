import type { OperationOptions } from '../declare/operation.js';
import type { Filter, ListQuery } from '../filters/filter.js';
import type { ApiModels } from '../model/api-models.js';
import type { OperationModel } from '../model/operation-model.js';
import { compileCursor, type Cursor } from '../read/cursor.js';
import { pagingParameters } from '../read/pagination.js';
import { all, either } from '../sql/sql.js';
import { compileFilter, withoutNulls } from './compile-filter.js';
import { compileParameter, type Scope } from './compile-parameter.js';
import type { FilterDeclaration } from './declarations.js';
import type { ListedParameter, ParameterModel, ParameterPlace } from './parameter-model.js';
import type { FilterNames } from './resolve-names.js';
import { Targets } from './targets.js';

export type QuerySettings = Pick<OperationOptions, 'filters' | 'queryParameters' | 'headerParameters'>;

/** What an operation's filters and parameters are made from. */
export interface QuerySources {
  readonly own: QuerySettings;
  /** Declared for its whole resource. */
  readonly shared: QuerySettings;
  readonly names: FilterNames;
}

/** All that a client can say to an operation in the query string and in headers, apart from paging. */
export interface QueryModel {
  /** The declared ones take part as one. */
  readonly filters: readonly Filter[];
  readonly declared: readonly ParameterModel[];
  /** Of filters in code, of declarations and of the handler, each once. */
  readonly parameters: readonly ListedParameter[];
  /** Those that make up a list's search template. */
  readonly search: readonly ListedParameter[];
  readonly cursor: Cursor | undefined;
}

const isCode = (filter: Filter | FilterDeclaration): filter is Filter => 'apply' in filter;

export function compileQuery(operation: OperationModel, sources: QuerySources, models: ApiModels): QueryModel {
  const { names } = sources;
  const scope: Scope = { operation, names, targets: new Targets(operation, models) };
  const own = new Set(sources.own.filters?.map((entry) => names.filter(entry)));
  const shared = (sources.shared.filters ?? []).map((entry) => names.filter(entry)).filter((each) => !own.has(each));
  const code = [...own, ...(operation.kind === 'list' ? shared : [])].filter(isCode);
  const declare = (filters: Iterable<Filter | FilterDeclaration>, isShared: boolean): ParameterModel[] =>
    [...filters].flatMap((filter) => (isCode(filter) ? [] : compileFilter(filter, isShared, scope)));

  const cursor = compileCursor(operation, scope.targets);
  const reserved = ['include', ...pagingParameters(operation)];
  const filtering = [
    ...declare(own, false),
    ...declare([...filtersOnFields(operation), ...shared], true),
    ...declare(cursor?.filters ?? [], false),
  ];
  const parameters = [...parametersIn('query', sources, scope), ...parametersIn('header', sources, scope)];
  // A field may be called `page`, and a parameter replaces a filter of the same key.
  const taken = new Set([...reserved, ...parameters.filter((each) => each.in === 'query').map(({ key }) => key)]);
  const declared = [...parameters, ...firstOfEach(filtering.filter(({ key }) => !taken.has(key)))];

  const listed: ListedParameter[] = [
    ...code.flatMap((filter) => filter.parameters.map((parameter) => ({ ...parameter, searches: true }))),
    ...declared.flatMap((parameter) => parameter.listed),
    ...(operation.parameters ?? []).map((parameter) => ({ ...parameter, searches: Boolean(parameter.property) })),
  ];
  const distinct = [...new Map(listed.map((each) => [`${each.in ?? 'query'} ${each.name}`, each])).values()];
  const applied = declared.filter(({ apply }) => apply);
  return {
    filters: applied.length > 0 ? [...code, declaredFilter(applied)] : code,
    declared,
    parameters: distinct,
    search: distinct.filter(({ searches }) => searches),
    cursor,
  };
}

/** Of two filters with one key, the one declared nearer to the operation counts. */
function firstOfEach(parameters: readonly ParameterModel[]): ParameterModel[] {
  return parameters.filter(({ key }, index) => parameters.findIndex((other) => other.key === key) === index);
}

function filtersOnFields({ model }: OperationModel): FilterDeclaration[] {
  return model.fields.flatMap(({ property, filters = [] }) =>
    filters.map((filter) => ({ ...(typeof filter === 'string' ? { type: filter } : filter), properties: [property] })),
  );
}

/** The operation's entry replaces the resource's, and `~` takes that away. */
function parametersIn(place: ParameterPlace, { own, shared }: QuerySources, scope: Scope): ParameterModel[] {
  const setting = `${place}Parameters` as const;
  return Object.entries({ ...shared[setting], ...own[setting] }).flatMap(([key, options]) => {
    const isShared = !Object.hasOwn(own[setting] ?? {}, key);
    return options ? compileParameter({ ...withoutNulls(options), key, in: place, isShared }, scope) : [];
  });
}

function declaredFilter(parameters: readonly ParameterModel[]): Filter {
  return {
    id: 'declared',
    // Their values and the caller's right to them are settled before the list is read.
    parameters: [],
    apply(query: ListQuery) {
      const alternatives: string[] = [];
      for (const { key, apply, isAlternative } of parameters) {
        if (!Object.hasOwn(query.context.parameters, key)) continue;
        const conditions = query.collect(() => apply!(query, query.context.parameters[key]));
        if (conditions.length > 0) (isAlternative ? alternatives : query.conditions).push(all(conditions));
      }
      if (alternatives.length > 0) query.where(either(alternatives));
    },
  };
}
