import { Injectable } from '@nestjs/common';
import { Database, type Transaction } from '#lib/platform';
import type { RequestContext } from '../context/context.js';
import { LAST_POSITION } from '../declare/columns.js';
import { instantiate } from '../declare/instantiate.js';
import { assertValid, notFound, type Violation } from '../errors/api-error.js';
import { joinPath } from '../input/coerce.js';
import { checkFields } from '../input/constraints.js';
import { writableFields } from '../input/renames.js';
import { type Entity, rowsOf } from '../model/entity.js';
import type { ResourceModel } from '../model/resource-model.js';
import { Finder, having } from '../read/finder.js';
import { addressedBy } from '../read/read-statements.js';
import { equalsText } from '../sql/matching.js';
import { reference } from '../sql/projection.js';
import { all, Sql } from '../sql/sql.js';
import { Denormalizer } from './denormalizer.js';
import { Edit, type Touched } from './edit.js';
import { Hooks, type Write } from './hooks.js';
import { lockRanks, rankedFields, settleRanks } from './ranks.js';
import { checkUniqueness } from './uniqueness.js';

/** A handler's own step, after the body has been applied and before the hooks. */
export type Adjust<T> = (entity: T, write: Write) => void | Promise<void>;

type Moment = 'prepare' | 'beforeSave' | 'afterSave' | 'beforeDelete' | 'afterDelete';

/**
 * The default processor: creates, updates or deletes what an operation's URL names, in one transaction.
 * It gives back just a reference, so that the response is read afresh, as triggers and hooks have left it.
 */
@Injectable()
export class Crud {
  constructor(
    private readonly database: Database,
    private readonly finder: Finder,
    private readonly hooks: Hooks,
  ) {}

  create<T extends object = Entity>(context: RequestContext, adjust?: Adjust<T>): Promise<T> {
    return this.database.transaction(async (tx) => {
      const { model } = context.operation;
      await lockRanks(tx, model);
      const entity = instantiate(model.class) as Entity;
      return this.save(entity, new Edit(context, tx), adjust, await this.parentsInUrl(context, tx));
    });
  }

  update<T extends object = Entity>(context: RequestContext, adjust?: Adjust<T>): Promise<T> {
    return this.database.transaction(async (tx) =>
      this.save(await this.load(context, tx), new Edit(context, tx), adjust),
    );
  }

  async delete<T extends object = Entity>(context: RequestContext, check?: Adjust<T>): Promise<void> {
    await this.database.transaction(async (tx) => {
      const edit = new Edit(context, tx);
      const entity = await this.load(context, tx);
      await check?.(entity as T, edit);
      await this.remove({ entity, model: context.operation.model, path: '' }, edit);
    });
  }

  private async save<T>(entity: Entity, edit: Edit, adjust: Adjust<T> | undefined, fixed: Entity = {}): Promise<T> {
    const { context, tx } = edit;
    const { model } = context.operation;
    edit.touch(entity, model, '');
    await new Denormalizer(edit, this.finder).apply(entity, model, context.body);
    Object.assign(entity, fixed);
    await adjust?.(entity as T, edit);
    // The map's iterator also visits the children that a hook adds on the way.
    for (const touched of edit.touched.values()) {
      for (const { property } of rankedFields(touched.model)) touched.entity[property] ??= LAST_POSITION;
      await this.run('prepare', touched, edit);
    }
    assertValid(await this.validate(edit));

    for (const touched of edit.touched.values()) await this.run('beforeSave', touched, edit);
    for (const dropped of edit.dropped) await this.remove(dropped, edit);
    await tx.manager.save(model.class, entity);
    for (const each of edit.touched.values()) await settleRanks(tx, each.model, each.entity, edit.before(each.entity));
    for (const touched of edit.touched.values()) await this.run('afterSave', touched, edit);
    return reference(model, entity.id) as T;
  }

  private async validate(edit: Edit): Promise<Violation[]> {
    const violations: Violation[] = [];
    for (const { entity, model, path } of edit.touched.values()) {
      violations.push(...checkFields(entity, model, edit.context.operation.validationGroups, path));
      for (const hooks of this.hooks.of(model)) {
        const found = (await hooks.validate?.(entity, edit)) ?? [];
        violations.push(...found.map((each) => ({ ...each, propertyPath: joinPath(path, each.propertyPath) })));
      }
    }
    return [...violations, ...(await checkUniqueness(edit))];
  }

  private async remove(touched: Touched, edit: Edit): Promise<void> {
    const { entity, model } = touched;
    await this.run('beforeDelete', touched, edit);
    await edit.tx.manager.remove(model.class, reference(model, entity.id));
    // Parts that the row held the key of have no cascade in the database.
    for (const { property, relation } of model.fields) {
      if (!relation?.owned || !relation.foreignKey) continue;
      const others = `select from ${model.table} where "${relation.foreignKey.databaseName}" = $1 limit 1`;
      for (const part of rowsOf(entity[property])) {
        const isShared = (await edit.tx.query(others, [part.id])).length > 0;
        if (!isShared) await this.remove({ entity: part, model: relation.target, path: '' }, edit);
      }
    }
    await settleRanks(edit.tx, model, undefined, entity);
    await this.run('afterDelete', touched, edit);
  }

  private async run(moment: Moment, { entity, model }: Touched, edit: Edit): Promise<void> {
    for (const hooks of this.hooks.of(model)) await hooks[moment]?.(entity, edit);
  }

  /** Locks first and loads after: a statement that waited for a lock still sees other rows as they were before. */
  private async load(context: RequestContext, tx: Transaction): Promise<Entity> {
    const { operation } = context;
    const { model } = operation;
    await lockRanks(tx, model);
    const sql = new Sql(context.section);
    const row = sql.alias(model);
    const lock = `select id from ${model.table} ${row} where ${addressedBy(operation, row, sql)} for no key update`;
    const locked = (await tx.query<{ id: number }>(lock, sql.values(context))).at(0);
    if (!locked) throw notFound();
    const select = this.pathsToEdit(model, context);
    return (await this.finder.one(tx, context, model.class, { select, where: having({ id: locked.id }) })) as Entity;
  }

  private pathsToEdit(model: ResourceModel, context: RequestContext): string[] {
    const related = writableFields(model, context.operation.writeGroups).flatMap(({ property, relation }) => {
      const paths = relation?.owned ? this.pathsToEdit(relation.target, context) : relation ? ['*'] : [];
      return paths.map((path) => `${property}.${path}`);
    });
    const needed = this.hooks.of(model).flatMap(({ needs = [] }) => needs);
    return ['*', ...(model.iri[context.section]?.variables ?? []), ...related, ...needed];
  }

  /** A POST below another resource's path creates a child of that resource. */
  private async parentsInUrl(context: RequestContext, tx: Transaction): Promise<Entity> {
    const { model, uriVariables } = context.operation;
    const parents: Entity = {};
    for (const [name, path] of Object.entries(uriVariables)) {
      const [relation, ...rest] = path.split('.');
      parents[relation] = await this.finder.one(tx, context, model.relation(relation).target.class, {
        select: ['*'],
        where: (row, sql) =>
          all([equalsText(row, rest.join('.'), () => context.variables[name], sql), sql.visible(row)]),
      });
      if (!parents[relation]) throw notFound();
    }
    return parents;
  }
}
