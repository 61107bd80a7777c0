import { builtInFilters, type FilterOptions, isFilterType, makeFilter } from '../filters/built-in-filters.js';
import { compileParameter, PLACEHOLDER, type Scope } from './compile-parameter.js';
import type { FilterDeclaration } from './declarations.js';
import type { ParameterModel } from './parameter-model.js';
import { groupFilter, propertyFilter } from './shape-filters.js';

/** A declared filter is shorthand for parameters with `:property` in their key. */
export function compileFilter(declaration: FilterDeclaration, isShared: boolean, scope: Scope): ParameterModel[] {
  const { type: name, properties, parameterName, allowHidden, ...options } = withoutNulls(declaration);
  const { operation } = scope;
  if (name === 'group') return operation.sendsResource ? [groupFilter(declaration, operation)] : [];
  if (name === 'property') return operation.sendsResource ? [propertyFilter(declaration, operation)] : [];
  const type = scope.names.type(name, ['group', 'property']);
  const prefix = parameterName ?? (isFilterType(type) ? makeFilter(type, options).prefix : undefined);
  const key = prefix === undefined ? PLACEHOLDER : `${prefix}[${PLACEHOLDER}]`;
  const compile = (paths: readonly string[] | undefined, own?: object): ParameterModel[] =>
    compileParameter(
      {
        key,
        in: 'query',
        isShared,
        allowHidden,
        filter: type,
        properties: paths,
        filterContext: { ...options, ...own },
      },
      scope,
    );
  if (properties === undefined || Array.isArray(properties)) return compile(properties);
  return Object.entries(properties).flatMap(([path, own]: [string, FilterOptions | string | null]) => {
    if (typeof own !== 'string') return compile([path], withoutNulls(own ?? {}));
    const first = isFilterType(type) ? builtInFilters[type].options.at(0) : undefined;
    if (!first || first === 'caseSensitive') throw new Error(`"${own}" means nothing to the filter ${name}. Write ~.`);
    return compile([path], { [first]: own });
  });
}

/** In configuration, `~` stands for a setting that is not made. */
export const withoutNulls = <T extends object>(settings: T): T =>
  Object.fromEntries(Object.entries(settings).filter(([, value]) => value != null)) as T;
