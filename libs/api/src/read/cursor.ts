import { byRange } from '../filters/comparison-filters.js';
import type { Direction, ListQuery } from '../filters/filter.js';
import type { OperationModel } from '../model/operation-model.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import type { FilterDeclaration } from '../parameters/declarations.js';
import type { Targets } from '../parameters/targets.js';
import { parserFor } from '../sql/values.js';

export interface Cursor {
  readonly field: FieldModel;
  /** In the API. */
  readonly name: string;
  readonly direction: Direction;
  /** Those that its links use. */
  readonly filters: readonly FilterDeclaration[];
}

/** How one request moves along a cursor. */
export interface CursorWalk {
  readonly property: string;
  /** The parameters that lead to later and to earlier rows, such as `id[lt]` and `id[gt]`. */
  readonly after: string;
  readonly before: string;
  /** It asks for the rows just before a value, which are read from there backwards. */
  readonly isBackward: boolean;
  /** In which the rows are read. */
  readonly direction: Direction;
}

export function compileCursor({ kind, model, paging }: OperationModel, targets: Targets): Cursor | undefined {
  if (kind !== 'list' || !paging.cursor) return undefined;
  const { field: property, direction } = paging.cursor;
  const field = model.field(property);
  // Rows that share a value would be skipped, and a response drops the fractions of a second that a date has.
  if (!identifies(model, field) || field.type === 'datetime' || field.security) {
    throw new Error(`"${property}" cannot be a cursor, which is a unique number or text that anyone may read.`);
  }
  return {
    field,
    name: targets.one(property, byRange(), { allowHidden: true })!.path!.name,
    direction: direction === 'DESC' ? 'desc' : 'asc',
    filters: ['range', 'order'].map((type) => ({ type, properties: [property], allowHidden: true })),
  };
}

function identifies({ entity }: ResourceModel, { column }: FieldModel): boolean {
  if (!entity || !column || column.isNullable) return false;
  const keys = [...entity.uniques, ...entity.indices.filter(({ isUnique, where }) => isUnique && !where)];
  return column.isPrimary || keys.some(({ columns }) => columns.length === 1 && columns[0] === column);
}

/** Undefined if the client sorts by something else. Its pages then have numbers. */
export function walkOf({ field, name, direction: usual }: Cursor, query: ListQuery): CursorWalk | undefined {
  const sort = `order[${name}]`;
  if ((query.leadingSort ?? sort) !== sort) return undefined;
  const descends = (query.direction(sort) ?? usual) === 'desc';
  const [after, before] = (descends ? ['lt', 'gt'] : ['gt', 'lt']).map((operator) => `${name}[${operator}]`);
  const isGiven = (parameter: string): boolean => {
    const text = query.value(parameter);
    return text !== undefined && parserFor(field).parse(text) !== undefined;
  };
  const isBackward = isGiven(before) && !isGiven(after);
  return { property: field.property, after, before, isBackward, direction: descends === isBackward ? 'asc' : 'desc' };
}
