import type { RowSql } from '../declare/types.js';
import type { FieldModel, ResourceModel } from '../model/resource-model.js';
import { columnOf, joinCondition } from '../sql/joins.js';
import { all, type Sql } from '../sql/sql.js';

/** The way from a list's row to the field that a filter reads. At a relation, its column is the target's id. */
export interface FieldPath {
  readonly field: FieldModel;
  /** True if `test` holds for the column on any row that the path reaches. */
  some(row: string, sql: Sql, test: (column: string) => string): string;
  /** Across a to-many relation, the value of its first row. */
  value(row: string, sql: Sql): string;
}

/** Reaches every related row. */
export const plainPath = (model: ResourceModel, path: string): FieldPath => ({
  field: model.fieldAt(path),
  some: (row, sql, test) => sql.some(row, path, test),
  value: (row, sql) => sql.value(row, path),
});

/** One stored field on a path. Of a relation's rows, only those that pass all of `narrowing` count. */
export interface Step {
  readonly field: FieldModel;
  readonly narrowing: readonly RowSql[];
}

/** The stored fields behind a field, which are several for one that is another name for a path. */
export function stepsOf(model: ResourceModel, field: FieldModel, narrowing: readonly RowSql[] = []): Step[] {
  if (!field.via) return [{ field, narrowing }];
  const properties = field.via.split('.');
  return properties.flatMap((property, index) => {
    const owner = index === 0 ? model : model.fieldAt(properties.slice(0, index).join('.')).relation!.target;
    return stepsOf(owner, owner.field(property), index === properties.length - 1 ? narrowing : []);
  });
}

export const isStored = ({ field }: Step): boolean =>
  Boolean(field.column ?? field.sql ?? field.join ?? field.relation?.stored);

/** Reaches only the related rows that each step admits. */
export function narrowedPath(steps: readonly Step[]): FieldPath {
  return {
    field: steps.at(-1)!.field,
    some: (row, sql, test) => some(steps, row, sql, test),
    value: (row, sql) => value(steps, row, sql),
  };
}

function some(steps: readonly Step[], row: string, sql: Sql, test: (column: string) => string): string {
  const column = localColumn(steps, row, sql);
  if (column) return test(column);
  const { child, from } = rowsOf(steps[0], row, sql);
  return `exists (select ${from} and (${some(steps.slice(1), child, sql, test)}))`;
}

function value(steps: readonly Step[], row: string, sql: Sql): string {
  const column = localColumn(steps, row, sql);
  if (column) return column;
  const { child, from } = rowsOf(steps[0], row, sql);
  const { relation, order } = steps[0].field;
  const first = relation!.foreignKey ? '' : ` order by ${sql.orderBy(child, order)} limit 1`;
  return `(select ${value(steps.slice(1), child, sql)} ${from}${first})`;
}

function localColumn(steps: readonly Step[], row: string, sql: Sql): string | undefined {
  if (steps.length === 0) return `${row}.id`;
  const [{ field, narrowing }, ...rest] = steps;
  if (!field.relation) return columnOf(field, row, sql);
  const { foreignKey } = field.relation;
  const endsAtId = rest.every((step) => step.field.property === 'id');
  return foreignKey && endsAtId && narrowing.length === 0 ? `${row}."${foreignKey.databaseName}"` : undefined;
}

function rowsOf({ field, narrowing }: Step, row: string, sql: Sql): { child: string; from: string } {
  const { target, many } = field.relation!;
  const child = sql.alias(target);
  const related = `from ${target.table} ${child} where ${joinCondition(field, row, child, sql)}`;
  const admitted = all(narrowing.map((condition) => condition(child, sql)));
  if (many || !field.order) return { child, from: `${related} and ${admitted}` };
  // Such a relation is the first of its rows, as a product's translation is. The others are not shown.
  const first = `select ${child}.* ${related} order by ${sql.orderBy(child, field.order)} limit 1`;
  return { child, from: `from (${first}) ${child} where ${admitted}` };
}
