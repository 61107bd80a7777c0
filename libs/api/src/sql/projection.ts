import type { Entity } from '../model/entity.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { subscribersOf } from '../write/subscribers.js';
import { columnOf, joinCondition, linkTable } from './joins.js';
import { type Branch, type Selection, VISIBLE } from './selection.js';
import { all, type Sql } from './sql.js';

/** A selection as one JSON value: the SQL that builds it, and the way back to entities. */
export interface Projection<T = Entity> {
  readonly text: string;
  readonly hydrate: (json: unknown, parent?: Entity) => T;
}

interface Cell {
  readonly key: string;
  readonly text: string;
  readonly convert?: (json: unknown, owner: Entity) => unknown;
}

/** PostgreSQL passes at most this many arguments to a function. */
const MAX_ARGUMENTS = 100;

/** Rows travel as JSON arrays, relations nested inside them: names would only cost bytes and parsing. */
export function project<T = Entity>(selection: Selection, row: string, sql: Sql): Projection<T> {
  const cells: Cell[] = [
    ...[...selection.values].map((field) => valueCell(field, row, sql)),
    ...[...selection.branches].map(([key, branch]) => branchCell(key, branch, selection, row, sql)),
  ];
  if (selection.checksVisibility) {
    cells.push({ key: VISIBLE, text: all([sql.visible(row), selection.checksVisibility.where?.(row, sql)]) });
  }
  return {
    text: jsonArray(cells.map((cell) => cell.text)),
    hydrate: hydrator(selection, cells) as Projection<T>['hydrate'],
  };
}

function jsonArray(texts: string[]): string {
  if (texts.length <= MAX_ARGUMENTS) return `json_build_array(${texts.join(', ')})`;
  return `(${jsonArray(texts.slice(0, MAX_ARGUMENTS))}::jsonb || ${jsonArray(texts.slice(MAX_ARGUMENTS))}::jsonb)::json`;
}

function hydrator({ model, parent }: Selection, cells: readonly Cell[]): Projection['hydrate'] {
  const loaded = afterLoad(model);
  const backReference = parent?.property;
  return (json, owner) => {
    const values = json as unknown[];
    const entity = new model.class() as Entity;
    if (backReference !== undefined) entity[backReference] = owner;
    for (let index = 0; index < cells.length; index++) {
      const { key, convert } = cells[index];
      const value = values[index];
      entity[key] = convert && value !== null ? convert(value, entity) : value;
    }
    loaded?.(entity);
    return entity;
  };
}

/** Our statements bypass TypeORM, so its subscribers are told here. They are not awaited. */
function afterLoad({ entity: metadata }: ResourceModel): ((entity: Entity) => void) | undefined {
  const subscribers = metadata ? subscribersOf(metadata).filter((subscriber) => 'afterLoad' in subscriber) : [];
  if (!metadata || subscribers.length === 0) return undefined;
  const { dataSource } = metadata;
  const event = { dataSource, connection: dataSource, manager: dataSource.manager, metadata };
  return (entity) => {
    for (const subscriber of subscribers) void subscriber.afterLoad?.(entity, { ...event, entity } as never);
  };
}

const toDate = (json: unknown): Date => new Date(json as string);

function valueCell(field: FieldModel, row: string, sql: Sql): Cell {
  return {
    key: field.property,
    text: columnOf(field, row, sql),
    convert: field.type === 'datetime' ? toDate : undefined,
  };
}

function branchCell(key: string, { field, selection, only }: Branch, owner: Selection, row: string, sql: Sql): Cell {
  const { target, many, stored, foreignKey, inverse } = owner.model.relation(field.property);
  if (foreignKey && selection.onlyId && !only) {
    const convert: Cell['convert'] =
      inverse === undefined
        ? (id) => reference(target, id)
        : (id, entity) => Object.assign(reference(target, id), { [inverse]: entity });
    return { key, text: `${row}."${foreignKey.databaseName}"`, convert };
  }
  if (stored?.isManyToMany && selection.onlyId && !only && !field.order) {
    // The link table has the ids, so the target's own table can stay out of it.
    const { table, near, far } = linkTable(stored);
    const text = `array(select ${far} from ${table} where ${near} = ${row}.id order by ${far})`;
    return { key, text, convert: (ids) => (ids as number[]).map((id) => reference(target, id)) };
  }
  const child = sql.alias(target);
  if (inverse && owner.visibleWhenShown) sql.vouchFor(child, inverse);
  const { text, hydrate } = project(selection, child, sql);
  const rows = `select ${text} from ${target.table} ${child} where ${all([joinCondition(field, row, child, sql), only?.(child, sql)])}`;
  if (many) {
    const convert: Cell['convert'] = (json, entity) => (json as unknown[]).map((each) => hydrate(each, entity));
    return { key, text: `array(${rows} order by ${sql.orderBy(child, field.order)})`, convert };
  }
  const first = field.order ? ` order by ${sql.orderBy(child, field.order)} limit 1` : '';
  return { key, text: `(${rows}${first})`, convert: hydrate };
}

/** An entity of which only the id is known. */
export function reference(model: ResourceModel, id: unknown): Entity {
  const entity = new model.class() as Entity;
  entity.id = id;
  return entity;
}
