import type { Context } from '../context/context.js';
import { all, type Sql } from './sql.js';
import { comparable, parserFor } from './values.js';

/** The field at `path` equals a text from a URL. A text that does not fit its type matches nothing. */
export function equalsText<C extends Context>(
  row: string,
  path: string,
  read: (context: C) => string,
  sql: Sql,
): string {
  const { type, parse } = parserFor(sql.modelOf(row).fieldAt(path));
  const value = sql.context((context: C) => parse(read(context)) ?? null, type);
  return sql.some(row, path, (column) => `${comparable(column, type)} = ${value}`);
}

/** The row is the one that this IRI names, and the caller may see it. */
export function matchesIri(row: string, iri: string, sql: Sql): string {
  const values = sql.modelOf(row).iri[sql.section]?.parse(iri);
  if (!values) return 'false';
  const conditions = Object.entries(values).map(([path, text]) => equalsText(row, path, () => text, sql));
  return all([...conditions, sql.visible(row)]);
}
