import type { FieldModel, RelationMetadata } from '../model/resource-model.js';
import type { Sql } from './sql.js';

/** The SQL for a field that is not a relation. */
export function columnOf(field: FieldModel, row: string, sql: Sql): string {
  if (field.sql) return `(${field.sql(row, sql)})`;
  if (field.column) return `${row}."${field.column.databaseName}"`;
  throw new Error(`${sql.modelOf(row).shortName}.${field.property} is computed in code, so SQL cannot use it.`);
}

/** The table of a many-to-many relation, with the columns for this side and for the other. */
export function linkTable(relation: RelationMetadata): { table: string; near: string; far: string } {
  const owning = relation.isOwning ? relation : relation.inverseRelation!;
  const [own, other] = [owning.joinColumns, owning.inverseJoinColumns].map(([{ databaseName }]) => `"${databaseName}"`);
  const table = `"${owning.junctionEntityMetadata!.tableName}"`;
  return relation.isOwning ? { table, near: own, far: other } : { table, near: other, far: own };
}

/** Holds when `child` is in the relation `field` of `parent`. */
export function joinCondition(field: FieldModel, parent: string, child: string, sql: Sql): string {
  if (field.join) return `(${field.join(parent, child, sql)})`;
  const { stored, foreignKey } = field.relation ?? {};
  if (!stored) throw new Error(`${sql.modelOf(parent).shortName}.${field.property} is not a relation that SQL knows.`);
  if (foreignKey) return `${child}.id = ${parent}."${foreignKey.databaseName}"`;
  if (!stored.isManyToMany) return `${child}."${stored.inverseRelation!.joinColumns[0].databaseName}" = ${parent}.id`;
  const { table, near, far } = linkTable(stored);
  return `${child}.id in (select ${far} from ${table} where ${near} = ${parent}.id)`;
}
