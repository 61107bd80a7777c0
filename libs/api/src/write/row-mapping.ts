import type { EntityMetadata } from 'typeorm';
import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { linkTable } from '../sql/joins.js';
import { subscribersOf } from './subscribers.js';

/** How an entity becomes a row of its table and rows of its link tables. */
export interface RowMapping {
  readonly metadata: EntityMetadata;
  readonly table: string;
  /** The first is `id`. */
  readonly columns: readonly string[];
  readonly links: readonly { table: string; near: string; far: string }[];
  /** The values of `columns`, then the ids in each of `links`. Undefined where the entity does not have it. */
  read(entity: Entity): unknown[];
  /** Sets the time of the last update. */
  touch(entity: Entity): void;
  /** The names of the TypeORM events that a subscriber or listener waits for. */
  readonly listensTo: ReadonlySet<string>;
}

const EVENTS = ['beforeInsert', 'afterInsert', 'beforeUpdate', 'afterUpdate', 'beforeRemove', 'afterRemove'] as const;

const mappings = new WeakMap<ResourceModel, RowMapping>();

export function rowMappingOf(model: ResourceModel): RowMapping {
  let mapping = mappings.get(model);
  if (!mapping) mappings.set(model, (mapping = compile(model)));
  return mapping;
}

function compile(model: ResourceModel): RowMapping {
  const { table } = model;
  const metadata = model.entity!;
  const isWritten = ({ property, column, relation }: FieldModel): boolean =>
    property !== 'id' && (column ? column.isInsert && !column.isVirtualProperty : Boolean(relation?.foreignKey));
  const stored = [model.field('id'), ...model.fields.filter(isWritten)];
  const linked = model.fields.filter(({ relation }) => relation?.stored?.isManyToManyOwner);
  const readers = [...stored, ...linked].map(reader);
  const updatedAt = metadata.updateDateColumn?.propertyName;
  const subscribers = subscribersOf(metadata);
  return {
    metadata,
    table,
    columns: stored.map(({ column, relation }) => (column ?? relation!.foreignKey!).databaseName),
    links: linked.map(({ relation }) => linkTable(relation!.stored!)),
    read: (entity) => readers.map((read) => read(entity)),
    touch: (entity) => void (updatedAt && (entity[updatedAt] = new Date())),
    listensTo: new Set(
      EVENTS.filter((event) => metadata[`${event}Listeners`].length > 0 || subscribers.some((each) => event in each)),
    ),
  };
}

/** A related entity that has no id yet stands for itself, so that it differs from every stored value. */
const idOf = (related: Entity): unknown => related.id ?? related;

function reader({ property, column, relation }: FieldModel): (entity: Entity) => unknown {
  if (!relation) {
    // TypeORM's way to read a value is slower, and differs only where a subscriber has replaced it.
    const isPlain = !Object.hasOwn(column!, 'getEntityValue');
    return isPlain ? (entity) => entity[property] : (entity): unknown => column!.getEntityValue(entity);
  }
  if (relation.many) return (entity) => (entity[property] as Entity[] | undefined)?.map(idOf);
  return (entity) => entity[property] && idOf(entity[property] as Entity);
}
