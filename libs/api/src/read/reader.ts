import { Injectable } from '@nestjs/common';
import { Database, Replicas } from '#lib/platform';
import type { RequestContext } from '../context/context.js';
import type { Class } from '../declare/types.js';
import { notFound } from '../errors/api-error.js';
import { checkFilterAccess } from '../filters/filter-access.js';
import { ApiModels } from '../model/api-models.js';
import type { Entity } from '../model/entity.js';
import { Page, requestedPaging } from './page.js';
import type { ReadStatement } from './read-statements.js';

interface Versioned {
  version: number;
  /** Null for an item that was not found. */
  json?: unknown;
}

interface Result extends Versioned {
  total?: number;
}

/** The default provider: reads what an operation's URL names, in one statement. */
@Injectable()
export class Reader {
  /** The resources that the shop may read from a replica, and so see a few seconds late. */
  readonly replicated = new Set<Class>();

  constructor(
    private readonly database: Database,
    private readonly models: ApiModels,
    private readonly replicas: Replicas,
  ) {}

  async item<T = Entity>(context: RequestContext): Promise<T> {
    const statement = context.plan.statements.item();
    const { json } = await this.run(statement, context);
    if (json === null) throw notFound();
    return statement.hydrate(json) as T;
  }

  async list<T = Entity>(context: RequestContext): Promise<Page<T>> {
    checkFilterAccess(context, this.models);
    const paging = requestedPaging(context);
    const { walk, ...statement } = context.plan.statements.list(context, paging);
    const { json, total } = await this.run(statement, context);
    const items = (json as unknown[]).map((row) => statement.hydrate(row) as T);
    return new Page(walk?.isBackward ? items.reverse() : items, total, paging && walk ? { ...paging, walk } : paging);
  }

  /** Reads a row that a handler has decided to show, with all that the operation's groups need. */
  async byId(context: RequestContext, id: unknown): Promise<Entity> {
    const { text, sql, hydrate } = context.plan.statements.byId();
    const [{ json }] = await this.database.query<Result>(text, [...sql.values(context), id]);
    if (json === null) throw notFound();
    return hydrate(json);
  }

  /** Runs a statement whose one row has the snapshot's `version`, on a replica if the operation allows that. */
  async run<Row extends Versioned = Result>(
    { text, sql }: Pick<ReadStatement, 'text' | 'sql'>,
    context: RequestContext,
  ): Promise<Row> {
    const values = sql.values(context);
    if (this.replicas.inUse > 0 && this.mayLag(context)) {
      const copy = (await this.replicas.query<Row>(text, values))?.[0];
      // Only the primary can say that a row is missing, or that the snapshot is stale.
      if (copy?.version === context.snapshot.version && copy.json !== null) return copy;
    }
    const [result] = await this.database.query<Row>(text, values);
    // A write has verified the snapshot before it began, and must not start again.
    if (context.operation.method === 'GET') context.snapshot.verify(result.version);
    return result;
  }

  private mayLag({ section, operation }: RequestContext): boolean {
    return section === 'shop' && operation.method === 'GET' && this.replicated.has(operation.model.class);
  }
}
