import { Injectable } from '@nestjs/common';
import { Database } from '#lib/platform';
import { checkObject } from '../access/access.js';
import type { RequestContext } from '../context/context.js';
import { LAST_POSITION } from '../declare/columns.js';
import { instantiate } from '../declare/instantiate.js';
import { assertValid, type Violation } from '../errors/api-error.js';
import { joinPath } from '../errors/join-path.js';
import { checkFields } from '../input/constraints.js';
import { ApiModels } from '../model/api-models.js';
import { type Entity, rowsOf } from '../model/entity.js';
import { Finder } from '../read/finder.js';
import { reference } from '../sql/projection.js';
import { process, provide } from '../state/state.js';
import { Denormalizer } from './denormalizer.js';
import { Edit, type Touched } from './edit.js';
import { Hooks, type Write } from './hooks.js';
import { loadToEdit } from './load-to-edit.js';
import { parentsInUrl } from './parents-in-url.js';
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
    private readonly models: ApiModels,
  ) {}

  create<T extends object = Entity>(context: RequestContext, adjust?: Adjust<T>): Promise<T> {
    return this.editing(context, async (edit) => {
      const { model } = context.operation;
      await lockRanks(edit.tx, model);
      const entity = instantiate(model.class) as Entity;
      await this.take(entity, edit, adjust, model.entity ? await parentsInUrl(context, edit.tx, this.finder) : {});
      if (!context.operation.handler) checkObject(context, entity);
      return this.save<T>(entity, edit);
    });
  }

  update<T extends object = Entity>(context: RequestContext, adjust?: Adjust<T>): Promise<T> {
    return this.editing(context, async (edit) => {
      const entity = await this.load(edit);
      await this.take(entity, edit, adjust);
      return this.save<T>(entity, edit);
    });
  }

  async delete<T extends object = Entity>(context: RequestContext, check?: Adjust<T>): Promise<void> {
    await this.editing(context, async (edit) => {
      const entity = await this.load(edit);
      await check?.(entity as T, edit);
      await this.write(entity, edit, () => this.remove({ entity, model: context.operation.model, path: '' }, edit));
    });
  }

  private async editing<T>(context: RequestContext, work: (edit: Edit) => Promise<T>): Promise<T> {
    try {
      return await this.database.transaction((tx) => work(new Edit(context, (context.tx = tx))));
    } finally {
      context.tx = undefined;
    }
  }

  // Where a handler calls this class, the provider and the processor have been put around that handler.
  private async load({ context, tx }: Edit): Promise<Entity> {
    const builtIn = (): Promise<Entity> => loadToEdit(context, tx, this.finder, this.hooks);
    return (context.operation.handler ? builtIn() : provide(context, builtIn)) as Promise<Entity>;
  }

  private write(entity: Entity, { context }: Edit, builtIn: () => Promise<unknown>): unknown {
    return context.operation.handler ? builtIn() : process(context, entity, builtIn);
  }

  /** Lays the body over the entity, and fills in what follows from it. */
  private async take<T>(entity: Entity, edit: Edit, adjust: Adjust<T> | undefined, fixed: Entity = {}): Promise<void> {
    const { context } = edit;
    const { model, lifecycle } = context.operation;
    edit.touch(entity, model, '');
    await lifecycle.around('deserialize', entity, context, async () => {
      await new Denormalizer(edit, this.finder, this.models).apply(entity, model, context.body);
      Object.assign(entity, fixed);
      await adjust?.(entity as T, edit);
    });
    // The map's iterator also visits the children that a hook adds on the way.
    for (const touched of edit.touched.values()) {
      for (const { property } of rankedFields(touched.model)) touched.entity[property] ??= LAST_POSITION;
      await this.run('prepare', touched, edit);
    }
  }

  private async save<T>(entity: Entity, edit: Edit): Promise<T> {
    const { context } = edit;
    const { model, lifecycle } = context.operation;
    await lifecycle.around('validate', entity, context, async () => assertValid(await this.validate(edit)));
    const result = await this.write(entity, edit, () => this.store(entity, edit));
    const isStored = model.entity && (result ?? entity) === entity && entity.id !== undefined;
    return (isStored ? reference(model, entity.id) : (result ?? entity)) as T;
  }

  private async store(entity: Entity, edit: Edit): Promise<Entity> {
    const { context, tx } = edit;
    for (const touched of edit.touched.values()) await this.run('beforeSave', touched, edit);
    for (const dropped of edit.dropped) await this.remove(dropped, edit);
    await tx.manager.save(context.operation.model.class, entity);
    for (const each of edit.touched.values()) await settleRanks(tx, each.model, each.entity, edit.before(each.entity));
    for (const touched of edit.touched.values()) await this.run('afterSave', touched, edit);
    return entity;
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
}
