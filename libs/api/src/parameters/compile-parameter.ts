import { compileRule } from '../access/rule.js';
import type { RequestContext } from '../context/context.js';
import type { JsonSchema } from '../declare/types.js';
import { makeFilter } from '../filters/built-in-filters.js';
import type { ListQuery } from '../filters/filter.js';
import { type FieldFilter, type FilterUse, keysOf, type ParameterFilter } from '../filters/parameter-filter.js';
import { textsOf, valueOf } from '../filters/query-values.js';
import type { OperationModel } from '../model/operation-model.js';
import { all, either } from '../sql/sql.js';
import { convert, hasType, typed } from './conversion.js';
import type { ParameterOptions } from './declarations.js';
import type { ListedParameter, ParameterModel, ParameterPlace } from './parameter-model.js';
import type { ChosenFilter, FilterNames } from './resolve-names.js';
import type { Target, Targets } from './targets.js';
import { compileValidation, isEmpty } from './validation.js';

export const PLACEHOLDER = ':property';

/** What the parameters of one operation are compiled against. */
export interface Scope {
  readonly operation: OperationModel;
  readonly targets: Targets;
  readonly names: FilterNames;
}

export interface DeclaredParameter extends ParameterOptions {
  readonly key: string;
  readonly in: ParameterPlace;
  /** It was declared for a whole resource. */
  readonly isShared: boolean;
}

interface Filtering extends Partial<ChosenFilter> {
  readonly filter?: ParameterFilter;
}

/** Gives one parameter for each property that `:property` stands for, and for each operator of the filter. */
export function compileParameter(declared: DeclaredParameter, scope: Scope): ParameterModel[] {
  const { key, property, properties, filterContext = {} } = declared;
  const chosen = declared.filter === undefined ? undefined : scope.names.choice(declared.filter);
  const filter = typeof chosen?.type === 'string' ? makeFilter(chosen.type, filterContext) : chosen?.type;
  const expands = key.includes(PLACEHOLDER);
  if (properties && !expands && !chosen?.freeText) {
    throw new Error(`"${key}" has properties, so it needs ${PLACEHOLDER} in its key or a freeText filter.`);
  }
  if (declared.required && filter?.operators) throw new Error(`"${key}" stands for several keys, so none is required.`);
  // Only a list is filtered. Elsewhere the value is still checked and provided.
  const isIdle = filter !== undefined && scope.operation.kind !== 'list';
  if (isIdle) return expands ? [] : compileKeys(key, declared, { filter }, [], scope);

  const find = (paths: readonly string[]): Target[] =>
    paths.flatMap((path) => scope.targets.one(path, filter, declared) ?? []);
  const many = (): Target[] => (properties ? find(properties) : scope.targets.all(filter));
  const filtering = { ...chosen, filter };
  if (expands) {
    return many().flatMap((target) => {
      const name = target.path?.name ?? target.property;
      const named = { ...declared, property: name };
      return compileKeys(
        key.replace(PLACEHOLDER, () => name),
        named,
        filtering,
        [target],
        scope,
      );
    });
  }
  const own = property ?? (filter?.fits ? key : undefined);
  const targets = chosen?.freeText ? many() : own === undefined ? [undefined] : find([own]);
  if (targets.length === 0) return [];
  const shown = chosen?.freeText ? property : (targets[0]?.path?.name ?? own);
  return compileKeys(key, { ...declared, property: shown }, filtering, targets, scope);
}

function compileKeys(
  name: string,
  declared: DeclaredParameter,
  filtering: Filtering,
  targets: readonly (Target | undefined)[],
  { operation, names: { config } }: Scope,
): ParameterModel[] {
  const { filter, freeText, isAlternative } = filtering;
  const { security, provider, constraints, filterContext = {} } = declared;
  const given = declared.schema ?? filter?.schema;
  const schema = given && typed(given);
  if (hasType(schema, 'object')) throw new Error(`"${declared.key}" takes a text, a number, a boolean or a list.`);
  const takesList = declared.in === 'query' && !freeText && Boolean(filter?.takesList);
  const guard = security === undefined ? undefined : compileRule(security, operation.model);
  if (guard?.needs.length) throw new Error(`the security of "${declared.key}" runs before any object is read.`);
  const checks = constraints?.map((each) => (typeof each === 'string' ? config.resolve('constraint', each) : each));
  let validate: ParameterModel['validate'];
  try {
    validate = compileValidation({ ...declared, schema, takesList, constraints: checks });
  } catch (error) {
    throw new Error(`the parameter "${declared.key}": ${(error as Error).message}`, { cause: error });
  }
  const documented = schema ?? (filter as FieldFilter | undefined)?.documents?.(targets[0]?.path?.field);

  return (filter ? keysOf(filter, name) : [{ key: name }]).map(({ key, operator }) => ({
    key,
    in: declared.in,
    listed: listingOf(key, declared, documented, takesList, filter),
    read: readerOf(key, declared, schema),
    default: schema?.default,
    guard,
    validate,
    provider: provider === undefined ? undefined : config.resolve('parameterProvider', provider),
    isAlternative,
    ...(filter &&
      targets.length > 0 &&
      filterOn(targets, filter, freeText, { key, operator, context: { ...filterContext } })),
  }));
}

function filterOn(
  targets: readonly (Target | undefined)[],
  filter: ParameterFilter,
  freeText: ChosenFilter['freeText'],
  use: Pick<FilterUse, 'key' | 'operator' | 'context'>,
): Pick<ParameterModel, 'mayRead' | 'apply'> {
  const readable = (context: RequestContext): (Target | undefined)[] =>
    targets.filter((target) => target?.path?.mayRead(context) !== false);
  const applyTo = (query: ListQuery, value: unknown, target: Target | undefined): void =>
    filter.apply(query, { ...use, ...target, value, values: textsOf(value) });
  const mayRead = (context: RequestContext): boolean => readable(context).length > 0;
  if (!freeText) return { mayRead, apply: (query, value) => applyTo(query, value, targets[0]) };
  return {
    mayRead,
    // A search of many fields leaves out those that this caller may not read.
    apply(query, value) {
      const each = readable(query.context).map((target) => query.collect(() => applyTo(query, value, target)));
      if (each.every((conditions) => conditions.length === 0)) return;
      // A text that one field can use and another cannot, as a number cannot use a word, does not match the latter.
      const matches = each.map((conditions) => (conditions.length > 0 ? all(conditions) : 'false'));
      query.where(freeText === 'any' ? either(matches) : all(matches));
    },
  };
}

function readerOf(key: string, declared: DeclaredParameter, schema: JsonSchema | undefined): ParameterModel['read'] {
  const header = key.toLowerCase();
  const isList = hasType(schema, 'array');
  // A form sends its empty inputs too, and no number or list is empty.
  const skipsEmpty = schema?.type !== undefined && !hasType(schema, 'string') && declared.allowEmptyValue !== false;
  return ({ query, request: { headers } }) => {
    let sent =
      declared.in === 'query' ? valueOf(query, key) : Object.hasOwn(headers, header) ? headers[header] : undefined;
    if (sent === undefined || (skipsEmpty && isEmpty(sent))) return undefined;
    if (declared.in === 'header' && isList)
      sent = String(sent)
        .split(',')
        .map((text) => text.trim());
    return convert(sent, schema);
  };
}

function listingOf(
  key: string,
  declared: DeclaredParameter,
  schema: JsonSchema | undefined,
  takesList: boolean,
  filter: ParameterFilter | undefined,
): ListedParameter[] {
  const { property, description, required, allowEmptyValue } = declared;
  const isInQuery = declared.in === 'query';
  const openApi = declared.openApi !== false && {
    ...(isInQuery && allowEmptyValue !== undefined && { allowEmptyValue }),
    ...filter?.openApi,
    ...(description && { description }),
    ...declared.openApi,
  };
  const searches = isInQuery && Boolean(property ?? filter);
  const one = { name: key, in: declared.in, property, description, required, schema, openApi, searches };
  if (hasType(schema, 'array')) return [isInQuery ? { ...one, name: `${key}[]` } : one];
  if (!takesList) return [one];
  const items = Object.fromEntries(Object.entries(schema ?? { type: 'string' }).filter(([word]) => word !== 'default'));
  return [one, { ...one, name: `${key}[]`, required: false, schema: { type: 'array', items } }];
}
