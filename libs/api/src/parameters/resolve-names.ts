import type { ApiConfig } from '../config/api-config.js';
import { builtInFilters, type FilterType, isFilterType } from '../filters/built-in-filters.js';
import type { Filter } from '../filters/filter.js';
import type { ParameterFilter } from '../filters/parameter-filter.js';
import { unknownName } from '../model/unknown-name.js';
import type { FilterChoice, FilterDeclaration } from './declarations.js';

/** Looks up the names that declarations of filters and parameters use. */
export class FilterNames {
  constructor(
    readonly config: ApiConfig,
    /** The top-level map `filters`. */
    private readonly declared: Readonly<Record<string, FilterDeclaration | null>> = {},
  ) {}

  /** An entry of a list `filters`. */
  filter(entry: Filter | FilterDeclaration | string): Filter | FilterDeclaration {
    if (typeof entry !== 'string') return entry;
    const declaration = Object.hasOwn(this.declared, entry) ? this.declared[entry] : undefined;
    if (declaration && !Object.hasOwn(declaration, 'type')) throw new Error(`the filter "${entry}" needs a type.`);
    if (declaration) return declaration;
    const defined = this.config.namesOf('filter');
    if (defined.includes(entry)) return this.config.resolve('filter', entry);
    throw new Error(unknownName('filter', entry, [...Object.keys(this.declared), ...defined]));
  }

  /** A declaration's `type`, or a parameter's `filter`. */
  type(name: string | ParameterFilter, further: readonly string[] = []): FilterType | ParameterFilter {
    if (typeof name !== 'string' || isFilterType(name)) return name;
    const defined = this.config.namesOf('parameterFilter');
    if (defined.includes(name)) return this.config.resolve('parameterFilter', name);
    throw new Error(unknownName('filter type', name, [...Object.keys(builtInFilters), ...further, ...defined]));
  }

  choice(choice: FilterChoice): ChosenFilter {
    if (typeof choice === 'string' || 'apply' in choice) return { type: this.type(choice), isAlternative: false };
    if ('or' in choice) return { ...this.choice(choice.or), isAlternative: true };
    const { type, isAlternative } = this.choice(choice.freeText);
    return { type, isAlternative: false, freeText: isAlternative ? 'any' : 'all' };
  }
}

/** A `FilterChoice`, unwrapped. */
export interface ChosenFilter {
  readonly type: FilterType | ParameterFilter;
  readonly isAlternative: boolean;
  /** How many of the properties must match. */
  readonly freeText?: 'any' | 'all';
}
