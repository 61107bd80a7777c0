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

/** Only these two words ever reach the statement. */
export function directionOf(text: string | null | undefined): Direction | undefined {
  const word = text?.toLowerCase();
  return word === 'desc' ? 'desc' : word === 'asc' ? 'asc' : undefined;
}

/** The list that a request asks for, as filters see it. */
export class ListQuery {
  readonly conditions: string[] = [];
  private readonly sorts: { parameter: string; place: number; term: string }[] = [];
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

  /** Takes the conditions that `work` adds, for the caller to join in its own way. */
  collect(work: () => void): string[] {
    const start = this.conditions.length;
    work();
    return this.conditions.splice(start);
  }

  direction(parameter: string): Direction | undefined {
    return directionOf(this.context.query.get(parameter));
  }

  /** Sorts by an expression if `parameter` asks for it. */
  sortBy(parameter: string, expression: () => string): void {
    const direction = this.direction(parameter);
    if (direction) this.sort(parameter, `${expression()} ${direction}`);
  }

  /** Adds a term of ORDER BY. Terms apply in the order of the query string, and those from elsewhere last. */
  sort(parameter: string, term: string): void {
    const { query } = this.context;
    const place = [...query.keys()].indexOf(parameter);
    this.sorts.push({ parameter, place: place < 0 ? query.size : place, term });
    this.sorts.sort((a, b) => a.place - b.place);
  }

  /** The parameter that the list is sorted by first, if any sorts it. */
  get leadingSort(): string | undefined {
    return this.sorts.at(0)?.parameter;
  }

  /** Goes before the operation's own order, unless the client sorts. */
  sortByDefault(term: () => string): void {
    this.defaultSorts.push(term);
  }

  orderBy(standard: SortOrder | undefined): string {
    const { sql, row } = this;
    if (this.sorts.length === 0)
      return [...this.defaultSorts.map((term) => term()), sql.orderBy(row, standard)].join(', ');
    return [...this.sorts.map(({ term }) => term), `${row}.id`].join(', ');
  }
}
