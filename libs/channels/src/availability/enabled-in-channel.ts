import type { RowSql } from '#lib/api';

/** For a row of `table`, which is linked to its channels by `<table>_channels`. */
export const enabledInChannel =
  (table: string): RowSql =>
  (row, sql) => `(${row}.enabled and exists (
      select from ${table}_channels where ${table}_id = ${row}.id and channel_id = ${sql.channelId}))`;
