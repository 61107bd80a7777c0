import {
  all,
  contextIri,
  type Entity,
  type IriTemplate,
  isGuarded,
  isPersonal,
  type MercureOptions,
  type OperationModel,
  type Plan,
  project,
  type RequestContext,
  Selection,
  selectionFor,
  Sql,
} from '#lib/api';
import type { Queryable } from '#lib/platform';
import type { Tables } from '../changes/tables.js';
import { AffectedRows } from './affected-rows.js';
import type { Update } from './update-log.js';

const IRIS_AT_ONCE = 5000;

type Read = (db: Queryable, context: RequestContext, argument: unknown) => Promise<Entity[]>;

/** What one item operation publishes: the rows that it would show, as it would show them. */
export class Feed {
  readonly iri: IriTemplate;
  readonly isPrivate: boolean;
  readonly affected: AffectedRows;
  /** Takes ids, and gives those of the rows that are visible. */
  readonly rows: Read;
  /** Takes an id, and gives the next visible rows after it with just what their IRIs need. */
  readonly rowsAfter: Read;

  constructor(
    readonly operation: OperationModel,
    readonly plan: Plan,
    private readonly options: MercureOptions,
    tables: Tables,
  ) {
    const { model, section } = operation;
    this.iri = model.iri[section]!;
    this.isPrivate = Boolean(options.private) || isPersonal(operation) || isGuarded(operation);

    const selection = selectionFor(plan.view, section);
    const shown = this.compile(selection, (row, ids) => `${row}.id = any(${ids}::bigint[]) order by ${row}.id`);
    const next = (row: string, id: string): string =>
      `${row}.id > ${id}::bigint order by ${row}.id limit ${IRIS_AT_ONCE}`;
    this.rows = shown.read;
    this.rowsAfter = this.compile(new Selection(model).add(...this.iri.variables), next).read;
    this.affected = new AffectedRows(tables, selection, new Set(tables.namedIn(shown.statement)));
  }

  represent(entity: Entity, context: RequestContext): string {
    return JSON.stringify(
      this.plan.linked(entity, context, { '@context': contextIri(this.operation.model.shortName) }),
    );
  }

  update(origin: string, iri: string, data: string): Update {
    const { topics = [], type, retry } = this.options;
    return { topics: [origin + iri, ...topics], data, isPrivate: this.isPrivate, type, retry };
  }

  private compile(
    selection: Selection,
    window: (row: string, argument: string) => string,
  ): { statement: string; read: Read } {
    const { model, section, where } = this.operation;
    const sql = new Sql(section);
    const row = sql.alias(model);
    const { text, hydrate } = project(selection, row, sql);
    const visible = isOwned(this.operation) ? 'true' : all([sql.visible(row), where?.(row, sql)]);
    const last = new Sql(section, sql).bind(null);
    const statement = `select ${text} as json from ${model.table} ${row} where ${visible} and ${window(row, last)}`;
    return {
      statement,
      async read(db, context, argument) {
        const rows = await db.query<{ json: unknown }>(statement, [...sql.values(context), argument]);
        return rows.map(({ json }) => hydrate(json));
      },
    };
  }
}

/** Whether each row has readers of its own. Who those are is asked when a subscriber is given its token. */
function isOwned(operation: OperationModel): boolean {
  const { section, access, model, where } = operation;
  if (section !== 'shop' || !isPersonal(operation)) return false;
  const sql = new Sql(section);
  const row = sql.alias(model);
  const rules = all([sql.visible(row), where?.(row, sql)]);
  return access === 'public' || rules.includes(sql.callerId);
}
