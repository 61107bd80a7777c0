import type { Sql } from '../sql/sql.js';

export type Class<T = object> = new (...args: never[]) => T;

export const sections = ['shop', 'admin'] as const;
export type Section = (typeof sections)[number];
export type PerSection<T> = Partial<Record<Section, T>>;

/** Property path to direction, in the order they apply. */
export type SortOrder = Readonly<Record<string, 'ASC' | 'DESC'>>;

/** SQL about one row, which the statement knows by the alias `row`. Values go in through `sql`, never as text. */
export type RowSql = (row: string, sql: Sql) => string;

export type JsonSchema = Readonly<Record<string, unknown>>;
