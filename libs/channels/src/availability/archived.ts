import type { Context, RowSql } from '#lib/api';

const BOOLEAN = /^(true|false|1|0|)$/i;

const filtersByArchival = ({ query }: Context): boolean =>
  ['exists[archivedAt]', 'archivedAt[exists]'].some((key) => query.getAll(key).some((value) => BOOLEAN.test(value)));

/** Keeps archived rows out of a list, unless the request filters on `archivedAt` itself. */
export const notArchivedUnlessAsked: RowSql = (row, sql) =>
  `(${row}.archived_at is null or ${sql.context(filtersByArchival, 'boolean')})`;
