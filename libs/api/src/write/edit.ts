import type { Transaction } from '#lib/platform';
import type { RequestContext } from '../context/context.js';
import { instantiate } from '../declare/instantiate.js';
import { joinPath } from '../errors/join-path.js';
import { type Entity, rowsOf } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import type { Write } from './hooks.js';

export interface Touched {
  readonly entity: Entity;
  readonly model: ResourceModel;
  /** Where it stands in the body. */
  readonly path: string;
}

/** What one write has done to a graph of entities so far. */
export class Edit implements Write {
  /** The entities that were created or may have changed, parents first. */
  readonly touched = new Map<object, Touched>();
  /** Children that were dropped from their parent. */
  readonly dropped: Touched[] = [];
  private readonly originals = new Map<object, object>();

  constructor(
    readonly context: RequestContext,
    readonly tx: Transaction,
  ) {}

  before<T extends object>(entity: T): Readonly<T> | undefined {
    if (!this.touched.has(entity)) return (entity as Entity).id === undefined ? undefined : entity;
    return this.originals.get(entity) as T | undefined;
  }

  touch(entity: Entity, model: ResourceModel, path: string): Entity {
    if (this.touched.has(entity)) return entity;
    if (entity.id !== undefined) this.originals.set(entity, { ...entity });
    this.touched.set(entity, { entity, model, path });
    return entity;
  }

  addChild<T extends object>(parent: object, relation: string, key?: string): T {
    const { entity, model, path } = this.touched.get(parent)!;
    const field = model.field(relation);
    const { target, many } = model.relation(relation);
    const siblings = rowsOf(entity[relation]);
    const child = newChild(entity, field);
    if (field.keyBy) child[field.keyBy] = key;
    entity[relation] = many ? [...siblings, child] : child;
    return this.touch(child, target, joinPath(path, many ? `${relation}[${key ?? siblings.length}]` : relation)) as T;
  }
}

export function newChild(parent: Entity, { relation }: FieldModel): Entity {
  const { target, inverse } = relation!;
  return instantiate(target.class, inverse === undefined ? {} : { [inverse]: parent }) as Entity;
}
