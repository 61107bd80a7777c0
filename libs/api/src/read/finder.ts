import { Injectable } from '@nestjs/common';
import type { Queryable } from '#lib/platform';
import type { Context } from '../context/context.js';
import type { Class, RowSql, SortOrder } from '../declare/types.js';
import { ApiModels } from '../model/api-models.js';
import { project } from '../sql/projection.js';
import { Selection } from '../sql/selection.js';
import { Sql } from '../sql/sql.js';

export interface Search {
  /** Property paths to load; `*` is all columns. */
  select: readonly string[];
  /** No visibility rule applies unless this adds `sql.visible(row)`. */
  where?: RowSql;
  order?: SortOrder | RowSql;
  limit?: number;
}

/** Loads entities with their relations in one statement, for domain code. */
@Injectable()
export class Finder {
  constructor(private readonly models: ApiModels) {}

  async all<T extends object>(db: Queryable, context: Context, target: Class<T>, search: Search): Promise<T[]> {
    const model = this.models.of(target);
    const sql = new Sql(context.section);
    const row = sql.alias(model);
    const { text, hydrate } = project<T>(new Selection(model).add(...search.select), row, sql);
    const where = search.where?.(row, sql) ?? 'true';
    const limit = search.limit === undefined ? '' : `limit ${sql.bind(search.limit, 'bigint')}`;
    const statement = `select ${text} as json from ${model.table} ${row} where ${where} order by ${sql.orderBy(row, search.order)} ${limit}`;
    const rows = await db.query<{ json: unknown }>(statement, sql.values(context));
    return rows.map(({ json }) => hydrate(json));
  }

  async one<T extends object>(
    db: Queryable,
    context: Context,
    target: Class<T>,
    search: Search,
  ): Promise<T | undefined> {
    return (await this.all(db, context, target, { ...search, limit: 1 })).at(0);
  }
}

/** A `where` for rows whose property paths have these values. */
export function having(values: Readonly<Record<string, unknown>>): RowSql {
  return (row, sql) =>
    Object.entries(values)
      .map(([path, value]) => sql.some(row, path, (column) => `${column} = ${sql.bind(value)}`))
      .join(' and ');
}
