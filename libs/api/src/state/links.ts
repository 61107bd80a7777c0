import { denied } from '../access/access.js';
import { compileRule, type Guard, type Rule } from '../access/rule.js';
import type { RequestContext } from '../context/context.js';
import type { Class, RowSql, Section } from '../declare/types.js';
import { notFound } from '../errors/api-error.js';
import type { Entity } from '../model/entity.js';
import type { ResourceModel } from '../model/resource-model.js';
import type { Finder } from '../read/finder.js';
import { equalsText } from '../sql/matching.js';
import { all, type Sql } from '../sql/sql.js';
import { joinCondition } from '../sql/joins.js';
import type { Queryable } from '#lib/platform';

/** What a variable of a path stands for, where a property path in `uriVariables` does not say enough. */
export interface Link<Resource = Class> {
  /** The parent that the variable identifies. Defaults to where its entry in `uriVariables` leads. */
  resource?: Resource;
  /** The parent's property that the variable holds. Defaults to the one in the parent's IRI. */
  identifier?: string;
  /** The parent's relation that leads to this operation's rows. */
  relation?: string;
  /** The condition on this operation's rows, in place of the generated one. `value` is a placeholder for the text. */
  where?: (row: string, value: string, sql: Sql) => string;
  /** Loads the parent into `context.parents` first. An unknown one is a 404. */
  load?: boolean;
  /** A rule about the parent, which is loaded for it. */
  security?: Rule;
}

export interface LinkModel {
  readonly variable: string;
  /** Stands in for the variable's entry in `uriVariables`. */
  readonly condition?: RowSql;
  readonly parent?: { readonly model: ResourceModel; readonly named: RowSql; readonly guard?: Guard };
}

interface Place {
  readonly section: Section;
  readonly model: ResourceModel;
  readonly variable: string;
  /** The variable's entry in `uriVariables`. */
  readonly path: string | undefined;
}

export function compileLink(link: Link, place: Place, modelOf: (target: Class) => ResourceModel): LinkModel {
  const { relation, where, load, security } = link;
  const { section, variable } = place;
  const read = (context: RequestContext): string => context.variables[variable];
  let condition: RowSql | undefined = where && ((row, sql) => where(row, sql.context(read, 'text'), sql));
  if (!relation && !load && !security) return { variable, condition };

  const steps = place.path?.split('.') ?? [];
  const reached = !link.resource && steps.length > 1 ? place.model.fieldAt(steps.slice(0, -1).join('.')) : undefined;
  const model = link.resource ? modelOf(link.resource) : reached?.relation?.target;
  if (!model) throw new Error(`the link "${variable}" needs a "resource".`);
  const identifier = link.identifier ?? (reached && steps.at(-1)) ?? model.iri[section]?.variables.at(-1) ?? 'id';
  model.fieldAt(identifier);
  const named: RowSql = (row, sql) => all([equalsText(row, identifier, read, sql), sql.visible(row)]);
  if (relation) {
    const field = model.field(relation);
    condition ??= (row, sql) => {
      const parent = sql.alias(model);
      return `exists (select from ${model.table} ${parent} where ${all([named(parent, sql), joinCondition(field, parent, row, sql)])})`;
    };
  }
  const guard = security === undefined ? undefined : compileRule(security, model);
  return { variable, condition, parent: load || guard ? { model, named, guard } : undefined };
}

export async function loadParents(context: RequestContext, db: Queryable, finder: Finder): Promise<void> {
  for (const { variable, parent } of context.operation.links) {
    if (!parent) continue;
    const select = ['*', ...(parent.guard?.needs ?? [])];
    const found = await finder.one(db, context, parent.model.class, { select, where: parent.named });
    if (!found) throw notFound();
    if (parent.guard?.test(context, found as Entity) === false) throw denied(context);
    context.parents[variable] = found;
  }
}
