import type { RequestContext } from '../context/context.js';
import { ListQuery } from '../filters/filter.js';
import type { Entity } from '../model/entity.js';
import type { OperationModel } from '../model/operation-model.js';
import { SNAPSHOT_VERSION } from '../snapshot/snapshots.js';
import { equalsText } from '../sql/matching.js';
import { project } from '../sql/projection.js';
import type { Selection } from '../sql/selection.js';
import { all, Sql } from '../sql/sql.js';
import { type CursorWalk, walkOf } from './cursor.js';
import type { Paging } from './page.js';

/** Gives one row of `version`, `json` and, for a list, `total`. */
export interface ReadStatement {
  readonly text: string;
  readonly sql: Sql;
  readonly hydrate: (json: unknown) => Entity;
}

/** The rows that an operation's URL names, as far as the caller may see them. */
export function addressedBy(operation: OperationModel, row: string, sql: Sql): string {
  const variables = Object.entries(operation.uriVariables).map(([name, path]) =>
    equalsText(row, path, (context: RequestContext) => context.variables[name], sql),
  );
  return all([
    ...variables,
    ...operation.links.map(({ condition }) => condition?.(row, sql)),
    sql.visible(row, operation.kind === 'list' ? 'list' : 'item'),
    operation.where?.(row, sql),
  ]);
}

/** A plan's SQL. Each statement is built when first needed; only filters and paging are added per request. */
export class ReadStatements {
  private addressed?: ReadStatement & { row: string; where: string };
  private itemStatement?: ReadStatement;
  private idStatement?: ReadStatement;

  constructor(
    private readonly operation: OperationModel,
    private readonly selection: Selection,
  ) {
    const { cursor } = operation.paging;
    if (cursor && operation.kind === 'list') selection.add(cursor.field);
  }

  item(): ReadStatement {
    if (this.itemStatement) return this.itemStatement;
    const { text, row, where, ...rest } = this.base();
    const rows = `select ${text} from ${this.selection.model.table} ${row} where ${where} limit 1`;
    return (this.itemStatement = { ...rest, text: `select ${SNAPSHOT_VERSION} as version, (${rows}) as json` });
  }

  /** Takes the id as one more value after those of `sql`, and checks no visibility. */
  byId(): ReadStatement {
    if (this.idStatement) return this.idStatement;
    const { text, row, sql, hydrate } = this.start();
    const id = new Sql(sql.section, sql).bind(null, 'bigint');
    const rows = `select ${text} from ${this.selection.model.table} ${row} where ${row}.id = ${id}`;
    return (this.idStatement = { sql, hydrate, text: `select (${rows}) as json` });
  }

  list(context: RequestContext, paging: Paging | undefined): ReadStatement & { walk?: CursorWalk } {
    const { text, row, where, sql: base, hydrate } = this.base();
    const sql = new Sql(base.section, base);
    const query = new ListQuery(row, sql, context);
    const { filters, declared, cursor } = this.operation.query;
    if (context.query.size > 0 || declared.length > 0) for (const filter of filters) filter.apply(query);
    const walk = cursor && paging && walkOf(cursor, query);
    const order = walk ? `${sql.value(row, walk.property)} ${walk.direction}` : query.orderBy(this.operation.order);

    const from = `from ${this.selection.model.table} ${row} where ${all([where, ...query.conditions])}`;
    const window = paging ? `limit ${sql.bind(paging.size, 'bigint')} offset ${sql.bind(paging.offset, 'bigint')}` : '';
    // Relations are loaded outside the window, so only for the rows of this page.
    const page = `select ${row}.* ${from} order by ${order} ${window}`;
    const total =
      paging && !paging.isPartial ? `, (${this.shortTotal(query) ?? `select count(*) ${from}`}) as total` : '';
    const json = `to_json(array(select ${text} from (${page}) ${row}))`;
    return { sql, hydrate, walk, text: `select ${SNAPSHOT_VERSION} as version, ${json} as json${total}` };
  }

  private shortTotal({ model, sql, conditions }: ListQuery): string | undefined {
    const { where, route } = this.operation;
    const rules = model.visibility[sql.section];
    const isNarrowed = where || conditions.length > 0 || rules.length > 1 || route.variables.length > 0;
    return isNarrowed ? undefined : rules.at(0)?.listTotal?.(sql);
  }

  /** The projection of `row` and the condition on it, for a handler that builds its own statement around them. */
  base(): ReadStatement & { row: string; where: string } {
    if (this.addressed) return this.addressed;
    const start = this.start();
    return (this.addressed = { ...start, where: addressedBy(this.operation, start.row, start.sql) });
  }

  private start(): ReadStatement & { row: string } {
    const sql = new Sql(this.operation.section);
    const row = sql.alias(this.selection.model);
    return { sql, row, ...project(this.selection, row, sql) };
  }
}
