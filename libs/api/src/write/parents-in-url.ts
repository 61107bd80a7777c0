import type { Transaction } from '#lib/platform';
import type { RequestContext } from '../context/context.js';
import { notFound } from '../errors/api-error.js';
import type { Entity } from '../model/entity.js';
import type { Finder } from '../read/finder.js';
import { equalsText } from '../sql/matching.js';
import { all } from '../sql/sql.js';

/** A POST below another resource's path creates a child of that resource. */
export async function parentsInUrl(context: RequestContext, tx: Transaction, finder: Finder): Promise<Entity> {
  const { model, uriVariables } = context.operation;
  const parents: Entity = {};
  for (const [name, path] of Object.entries(uriVariables)) {
    const [relation, ...rest] = path.split('.');
    parents[relation] = await finder.one(tx, context, model.relation(relation).target.class, {
      select: ['*'],
      where: (row, sql) => all([equalsText(row, rest.join('.'), () => context.variables[name], sql), sql.visible(row)]),
    });
    if (!parents[relation]) throw notFound();
  }
  return parents;
}
