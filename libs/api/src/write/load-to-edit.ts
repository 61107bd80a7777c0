import type { Transaction } from '#lib/platform';
import { fieldGuard } from '../access/access.js';
import type { RequestContext } from '../context/context.js';
import { notFound } from '../errors/api-error.js';
import { writableFields } from '../input/renames.js';
import type { Entity } from '../model/entity.js';
import type { ResourceModel } from '../model/resource-model.js';
import { type Finder, having } from '../read/finder.js';
import { addressedBy } from '../read/read-statements.js';
import { Sql } from '../sql/sql.js';
import type { Hooks } from './hooks.js';
import { lockRanks } from './ranks.js';

/** Locks first and loads after: a statement that waited for a lock still sees other rows as they were before. */
export async function loadToEdit(
  context: RequestContext,
  tx: Transaction,
  finder: Finder,
  hooks: Hooks,
): Promise<Entity> {
  const { operation } = context;
  const { model } = operation;
  await lockRanks(tx, model);
  const sql = new Sql(context.section);
  const row = sql.alias(model);
  const lock = `select id from ${model.table} ${row} where ${addressedBy(operation, row, sql)} for no key update`;
  const locked = (await tx.query<{ id: number }>(lock, sql.values(context))).at(0);
  if (!locked) throw notFound();
  const select = [...pathsToEdit(model, context, hooks), ...(operation.objectGuard?.needs ?? [])];
  return (await finder.one(tx, context, model.declaredBy, { select, where: having({ id: locked.id }) })) as Entity;
}

function pathsToEdit(model: ResourceModel, context: RequestContext, hooks: Hooks): string[] {
  const related = writableFields(model, context.operation).flatMap((field) => {
    const { property, relation } = field;
    const paths = relation?.owned ? pathsToEdit(relation.target, context, hooks) : relation ? ['*'] : [];
    return [...paths.map((path) => `${property}.${path}`), ...(fieldGuard(model, field)?.needs ?? [])];
  });
  const needed = hooks.of(model).flatMap(({ needs = [] }) => needs);
  return ['*', ...(model.iri[context.section]?.variables ?? []), ...related, ...needed];
}
