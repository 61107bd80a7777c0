import type { RequestContext } from '../context/context.js';
import type { JsonSchema, SortOrder } from '../declare/types.js';
import type { ResourceModel } from '../model/resource-model.js';
import type { Sql } from '../sql/sql.js';
import { valuesOf } from './query-values.js';

export interface Parameter {
  readonly name: string;
  /** The property path that it concerns, for `hydra:search`. */
  readonly property?: string;
  readonly description?: string;
  readonly required?: boolean;
  /** Defaults to a string. */
  readonly schema?: JsonSchema;
  /** For one that a field reads: throws what the field would. A write asks first, as its answer is made after the commit. */
  readonly check?: (query: URLSearchParams) => unknown;
}

/** Turns query parameters into conditions and sort terms. Values that it cannot use are ignored. */
export interface Filter {
  /** The name by which configuration adds or removes it. */
  readonly id: string;
  readonly parameters: readonly Parameter[];
  /** Runs at the start, and throws if the filter does not fit the resource. */
  check?(model: ResourceModel): void;
  apply(query: ListQuery): void;
}

export type Direction = 'asc' | 'desc';

/** The list that a request asks for, as filters see it. */
export class ListQuery {
  readonly conditions: string[] = [];
  private readonly sorts: { place: number; term: string }[] = [];
  private readonly defaultSorts: (() => string)[] = [];

  constructor(
    readonly row: string,
    readonly sql: Sql,
    readonly context: RequestContext,
  ) {}

  get model(): ResourceModel {
    return this.sql.modelOf(this.row);
  }

  /** The non-empty values of a parameter that may be a list. */
  values(name: string): string[] {
    return valuesOf(this.context.query, name).filter((value) => value !== '');
  }

  value(name: string): string | undefined {
    return this.values(name).at(-1);
  }

  where(condition: string): void {
    this.conditions.push(condition);
  }

  /** Only these two words ever reach the statement. */
  direction(parameter: string): Direction | undefined {
    const text = this.context.query.get(parameter)?.toLowerCase();
    return text === 'desc' ? 'desc' : text === 'asc' ? 'asc' : undefined;
  }

  /** Sorts by an expression if `parameter` asks for it. Sorts apply in the order of the query string. */
  sortBy(parameter: string, expression: () => string): void {
    const direction = this.direction(parameter);
    if (!direction) return;
    this.sorts.push({ place: [...this.context.query.keys()].indexOf(parameter), term: `${expression()} ${direction}` });
  }

  /** Goes before the operation's own order, unless the client sorts. */
  sortByDefault(term: () => string): void {
    this.defaultSorts.push(term);
  }

  orderBy(standard: SortOrder | undefined): string {
    const { sql, row } = this;
    if (this.sorts.length === 0)
      return [...this.defaultSorts.map((term) => term()), sql.orderBy(row, standard)].join(', ');
    return [...this.sorts.sort((a, b) => a.place - b.place).map(({ term }) => term), `${row}.id`].join(', ');
  }
}
